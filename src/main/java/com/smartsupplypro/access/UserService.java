package com.smartsupplypro.access;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.UniqueValues;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import com.smartsupplypro.validation.Texts;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class UserService {
    private final AccountRepository accounts;
    private final UserValidator validator;
    private final UserMapper mapper;
    private final Passwords passwords;
    private final Logins logins;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;
    private final UserEvents events;

    @Transactional(readOnly = true)
    List<UserResponse> list() {
        return accounts.findAllByOrderByEmailKey().stream()
                .map(mapper::toResponse)
                .toList();
    }

    @Transactional(readOnly = true)
    UserResponse get(String id) {
        return mapper.toResponse(validator.existing(id));
    }

    UserResponse create(@Valid UserRequest request) {
        UniqueValues<UserRequest> unique = validator.claimEmail(request);
        Account account = new Account(request.email(), request.fullName(), request.role(), calendar.now());
        account.changePassword(passwords.encode(request.password()));
        if (Boolean.FALSE.equals(request.enabled())) {
            account.disable();
        }
        accounts.save(account);
        unique.write(accounts::flush);
        events.created(account);
        return mapper.toResponse(account);
    }

    UserResponse update(String id, @Valid UserUpdate update, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, update.id());
        // Two administrators who demote each other must not both count two.
        locks.acquire(StoreLocks.Name.USERS);
        Account account = validator.existing(id);
        expected.check(account.getVersion(), update.version(), Account.class);
        validator.checkUpdate(account, update, named);
        events.update(account, () -> {
            account.apply(update);
            if (update.password() != null) {
                account.changePassword(passwords.encode(update.password()));
            }
        });
        if (update.password() != null || !account.isEnabled()) {
            accounts.endSessions(account.getEmail(), "");
        }
        logins.refreshAfterCommit();
        accounts.flush();
        return mapper.toResponse(account);
    }

    void setPassword(String email, String password, String sessionToKeep) {
        String hash = passwords.encode(password);
        locks.acquire(StoreLocks.Name.USERS);
        Account account = accounts.findByEmailKey(Texts.identity(email)).orElseThrow(() -> Ids.USER.notFound(email));
        events.update(account, () -> account.changePassword(hash));
        accounts.endSessions(account.getEmail(), sessionToKeep);
        logins.refreshAfterCommit();
    }

    /** Ties a user to the first identity that signs on as them, so that whoever is later given their address does not become them. */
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

    void unbind(String userId) {
        locks.acquire(StoreLocks.Name.USERS);
        Account account = validator.existing(userId);
        events.update(account, account::unbind);
    }
}
