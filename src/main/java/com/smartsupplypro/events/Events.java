package com.smartsupplypro.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Publishes in the running transaction, so an event exists exactly if its write is committed. */
@Component
@RequiredArgsConstructor
public class Events {
    /** The actor of what no user has asked for. */
    private static final String SYSTEM = "system";

    private final Inbox inbox;
    private final EventTypes types;
    private final JsonMapper json;
    private final BusinessCalendar calendar;

    @Schema(name = "RecordChanged")
    public record Changed(
            String name,
            Map<String, Changes.Change> changes,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<String> itemIds) {}

    @Schema(name = "RecordMerged")
    public record Merged(String name, String fromId, String fromName) {}

    /** The caller holds the resource's lock, which keeps its events in order. */
    public void publish(String type, String resourceId, Object data) {
        if (types.data().get(type) != data.getClass()) {
            throw new IllegalArgumentException("No bean publishes " + type + " with a " + data.getClass());
        }
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        outbox().add(new Published(
                type,
                calendar.now(),
                user == null ? SYSTEM : user.getName(),
                resourceId,
                json.writeValueAsString(data)));
    }

    /** Publishes nothing if nothing has changed. The name is what people call the record. */
    public void changed(String type, String resourceId, String name, Changes changes) {
        changed(type, resourceId, name, changes, List.of());
    }

    /** For a record that belongs to items. */
    public void changed(String type, String resourceId, String name, Changes changes, List<String> itemIds) {
        if (!changes.byField().isEmpty()) {
            publish(type, resourceId, new Changed(name, changes.byField(), itemIds));
        }
    }

    /** Another record lives on in this one. */
    public void merged(String type, String resourceId, String name, String fromId, String fromName) {
        publish(type, resourceId, new Merged(name, fromId, fromName));
    }

    /** The transaction's one collector of this type, which publishes its summary just before the commit. */
    public <T extends Runnable> T collector(Class<T> type, Supplier<T> first) {
        return outbox().collector(type, first);
    }

    private Outbox outbox() {
        return BeforeCommit.of(BeforeCommit.Step.EVENTS, Outbox.class, () -> new Outbox(inbox));
    }
}
