package com.smartsupplypro.access;

import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.Texts;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Ties a user to one identity at one provider, so that whoever is later given their address does not become them. */
@Service
@Transactional
@RequiredArgsConstructor
public class SsoBindings {
    private final AccountRepository accounts;
    private final UserValidator validator;
    private final StoreLocks locks;
    private final UserEvents events;

    /** Binds a user who is not bound yet. */
    public boolean admit(Login user, String issuer, String subject) {
        locks.acquire(StoreLocks.Name.USERS);
        return accounts.findByEmailKey(Texts.identity(user.email()))
                .map(account -> {
                    CurrentUser.actAs(
                            account.getEmail(), () -> events.update(account, () -> account.bindTo(issuer, subject)));
                    return account.isBoundTo(issuer, subject);
                })
                .orElse(false);
    }

    void clear(String userId) {
        locks.acquire(StoreLocks.Name.USERS);
        Account account = validator.existing(userId);
        events.update(account, account::unbind);
    }
}
