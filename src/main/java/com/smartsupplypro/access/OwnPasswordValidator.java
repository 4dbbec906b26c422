package com.smartsupplypro.access;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import lombok.RequiredArgsConstructor;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class OwnPasswordValidator {
    private final Logins logins;
    private final Passwords passwords;
    private final PasswordAttempts attempts;

    /** Throttled like a login: a stolen session must not be a way to guess the password. */
    void checkCurrent(String password, String address) {
        String email = CurrentUser.email();
        try {
            attempts.guard(
                    email,
                    address,
                    () -> logins.byEmail(email)
                            .filter(login -> passwords.matches(password, login.passwordHash()))
                            .orElseThrow(() -> new BadCredentialsException("Wrong password")));
        } catch (BadCredentialsException e) {
            throw InvalidRequestException.inField("currentPassword", Message.of("access.password.current.wrong"));
        }
    }
}
