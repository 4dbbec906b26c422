package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Logins;
import com.smartsupplypro.access.PasswordAttempts;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Checks a password, for HTTP Basic and for the login route. Unknown, disabled and wrong all look the same. */
@Component
class PasswordLogin implements AuthenticationManager {
    private final DaoAuthenticationProvider provider;
    private final PasswordAttempts attempts;

    PasswordLogin(Logins logins, PasswordEncoder passwords, PasswordAttempts attempts) {
        this.attempts = attempts;
        provider = new DaoAuthenticationProvider(email -> logins.byEmail(email)
                .filter(login -> login.passwordHash() != null)
                .map(login -> new User(
                        login.email(), login.passwordHash(), login.role().authorities()))
                .orElseThrow(() -> new UsernameNotFoundException("No such user")));
        provider.setPasswordEncoder(passwords);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String address =
                attempt.getDetails() instanceof WebAuthenticationDetails details ? details.getRemoteAddress() : "";
        return attempts.guard(attempt.getName(), address, () -> provider.authenticate(attempt));
    }
}
