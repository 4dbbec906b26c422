package com.smartsupplypro.events;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Events")
class EventController {
    private final FeedWriter writer;
    private final Feed feed;
    private final EventTypes types;

    record FeedResponse(
            List<Event> events,
            String next,

            @Schema(description = "Events after the given one were dropped, or lost with a restore")
            boolean missed) {}

    record EventType(
            String type,

            @Schema(description = "Kept for good, and in the audit log")
            boolean lasting) {}

    @GetMapping("/api/events")
    @Operation(summary = "Every event exactly once, oldest first, for a client that passes next as after")
    FeedResponse listEvents(@ParameterObject FeedRequest request) {
        Set<String> wanted = types.matching(request.type());
        int limit = Objects.requireNonNullElse(request.limit(), FeedRequest.MOST);
        // A full page need not wait for the rest of a large import.
        writer.catchUpWhile(() -> !feed.hasAtLeast(limit, request.place(), wanted, request.resourceId()));
        Feed.Stretch stretch = feed.after(request.place(), wanted, request.resourceId(), limit);
        boolean dropped = !Collections.disjoint(wanted, types.passing()) && feed.droppedThrough() > request.place();
        return new FeedResponse(
                stretch.events(), Event.idOf(stretch.next()), dropped || stretch.next() < request.place());
    }

    @GetMapping("/api/events/types")
    List<EventType> listEventTypes() {
        Set<String> passing = types.passing();
        return types.all().stream()
                .map(type -> new EventType(type, !passing.contains(type)))
                .toList();
    }

    @GetMapping("/api/audit-log")
    @Operation(summary = "The events that are kept for good, newest first")
    Page<Event> searchAuditLog(@ParameterObject AuditFilter filter, @ParameterObject Paging paging) {
        writer.catchUp();
        return feed.audit(filter, paging);
    }
}
