package com.smartsupplypro.access;

import com.smartsupplypro.error.NotFoundException;
import com.smartsupplypro.storage.SetupException;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;

/** The way back in for whoever can start the jar: {@code --reset-password=EMAIL}. */
@Component
@RequiredArgsConstructor
public class PasswordReset implements ApplicationRunner {
    public static final String OPTION = "reset-password";

    private final AdminSettings settings;
    private final UserService users;

    @Override
    public void run(ApplicationArguments arguments) {
        List<String> emails = arguments.getOptionValues(OPTION);
        if (emails == null) {
            return;
        }
        String email = emails.isEmpty() ? settings.email() : emails.get(0);
        String password = settings.passwordOrRandom();
        try {
            users.setPassword(email, password, "");
        } catch (NotFoundException e) {
            throw new SetupException(
                    "No user has the email " + email + ".", "Name an existing user: --reset-password=EMAIL");
        }
        settings.announce("The password has been reset.", email, password);
    }
}
