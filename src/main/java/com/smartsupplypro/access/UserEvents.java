package com.smartsupplypro.access;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Says that a password has changed, and never to what. */
@Component
@RequiredArgsConstructor
@Publishes({"user.created", "user.updated"})
class UserEvents {
    private static final String HIDDEN = "***";

    private final Events events;
    private final UserMapper mapper;

    void created(Account account) {
        publish("user.created", account, Changes.between(null, mapper.toResponse(account)));
    }

    /** Makes the change, and publishes what it did. */
    void update(Account account, Runnable change) {
        UserResponse before = mapper.toResponse(account);
        String hash = account.getPasswordHash();
        change.run();
        Changes changes = Changes.between(before, mapper.toResponse(account));
        if (!Objects.equals(hash, account.getPasswordHash())) {
            changes.withAlways("password", hash == null ? null : HIDDEN, HIDDEN);
        }
        publish("user.updated", account, changes);
    }

    private void publish(String type, Account account, Changes changes) {
        events.changed(type, Ids.USER.format(account.getId()), account.getEmail(), changes.without("hasPassword"));
    }
}
