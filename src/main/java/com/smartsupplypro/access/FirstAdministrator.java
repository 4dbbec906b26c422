package com.smartsupplypro.access;

import com.smartsupplypro.storage.AfterCommit;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Constraints;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Slf4j
@Component
@Order(SetupStep.FIRST_ADMINISTRATOR)
@RequiredArgsConstructor
class FirstAdministrator implements SetupStep {
    private final AdminSettings settings;
    private final AccountRepository accounts;
    private final Passwords passwords;
    private final Constraints constraints;
    private final BusinessCalendar calendar;

    @Override
    public void run() {
        if (accounts.count() > 0) {
            return;
        }
        UserRequest first = new UserRequest(null, settings.email().strip(), "Administrator", Role.ADMIN, true, null);
        if (!constraints.faultsOf(first).isEmpty()) {
            throw new SetupException(
                    "SSP_ADMIN_EMAIL is not an email address.", "Set it to one, such as admin@example.com.");
        }
        String password = settings.passwordOrRandom();
        if (password.length() < NewPassword.SHORTEST) {
            log.warn(
                    "SSP_ADMIN_PASSWORD has fewer than {} characters. Change it before going live.",
                    NewPassword.SHORTEST);
        }
        Account account = new Account(first.email(), first.fullName(), first.role(), calendar.now());
        account.changePassword(passwords.encode(password));
        accounts.save(account);
        AfterCommit.run(() -> settings.announce("The first administrator has been created.", first.email(), password));
    }
}
