package com.smartsupplypro.events;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The events that have their place. Places are committed in rising order, so nothing appears behind a reader. */
@Component
@RequiredArgsConstructor
public class Feed {
    private static final String TIME = "timestamp";
    /** Of the events in one answer. A transfer's event lists every serial number. */
    private static final int MOST_CHARACTERS = 25_000_000;

    private static final String BETWEEN = "id > ? and id <= ?";

    private final JdbcClient jdbc;
    private final EventTypes types;
    private final BusinessCalendar calendar;

    /** {@code next} is past all events that were looked at, also those of other types. */
    public record Stretch(List<Event> events, long next) {}

    /** The last place that was given. Its event may have been dropped. */
    public long head() {
        // In this order, since the clean-up may come in between.
        long last = jdbc.sql("select coalesce(max(id), 0) from event")
                .query(Long.class)
                .single();
        return Math.max(last, droppedThrough());
    }

    long droppedThrough() {
        return jdbc.sql("select coalesce(max(dropped_through), 0) from event_cleanup")
                .query(Long.class)
                .single();
    }

    public Stretch after(long place, Set<String> wanted, @Nullable String resourceId, int limit) {
        long head = head();
        String order = sortingOf(resourceId).orderBy(List.of(TIME + ",asc")) + " limit ";
        List<Integer> lengths = limit == 1
                ? List.of()
                : select("length(data)", wanted, resourceId)
                        .where(BETWEEN, place, head)
                        .list(order + limit, (row, n) -> row.getInt(1));
        int room = RowLimit.fitting(lengths, MOST_CHARACTERS);
        int fitting = room < lengths.size() ? room : limit;
        List<Event> events =
                select("*", wanted, resourceId).where(BETWEEN, place, head).list(order + fitting, Feed::toEvent);
        return new Stretch(
                events,
                events.size() < fitting
                        ? head
                        : Event.placeOf(events.get(fitting - 1).id()));
    }

    boolean hasAtLeast(int count, long place, Set<String> wanted, @Nullable String resourceId) {
        return !select("id", wanted, resourceId)
                .where("id > ?", place)
                .list(
                        sortingOf(resourceId).orderBy(List.of(TIME + ",asc")) + " limit 1 offset " + (count - 1),
                        (row, n) -> row.getLong(1))
                .isEmpty();
    }

    Page<Event> audit(AuditFilter filter, Paging paging) {
        Set<String> lasting = new HashSet<>(types.matching(filter.type()));
        lasting.removeAll(types.passing());
        Select events = narrowed(select("*", lasting, filter.resourceId()), filter);
        Select counted = filter.resourceId() != null
                ? events
                : narrowed(
                        new Select(jdbc, "id", "event").where("type = any(?)", (Object) lasting.toArray(String[]::new)),
                        filter);
        Sorting sorting = sortingOf(filter.resourceId());
        List<Integer> lengths = narrowed(select("length(data)", lasting, filter.resourceId()), filter)
                .page(paging, sorting, (row, n) -> row.getInt(1), () -> 0)
                .content();
        RowLimit.checkAnswer(RowLimit.fitting(lengths, MOST_CHARACTERS) == lengths.size());
        return events.page(paging, sorting, Feed::toEvent, counted::count);
    }

    private Select narrowed(Select events, AuditFilter filter) {
        if (filter.actor() != null) {
            events.where(
                    "lower(actor) like lower(?) escape '!' or actor = any(?)",
                    Select.anywhere(filter.actor()),
                    emailsOf(filter.actor()));
        }
        return filter.startDate() == null && filter.endDate() == null
                ? events
                : events.within("occurred_at", filter.interval(calendar));
    }

    private String[] emailsOf(String partOfName) {
        String part = Texts.searchable(partOfName);
        return new Select(jdbc, "email, full_name", "account")
                .list("", (row, n) -> Map.entry(row.getString(1), row.getString(2))).stream()
                        .filter(user -> Texts.searchable(user.getValue()).contains(part))
                        .map(Map.Entry::getKey)
                        .toArray(String[]::new);
    }

    // "is true" keeps the index of types out, since its events would have to be sorted.
    private Select select(String columns, Set<String> wanted, @Nullable String resourceId) {
        return new Select(jdbc, columns, "event")
                .where("resource_id = ?", resourceId)
                .whereIf(
                        !wanted.equals(types.all()), "(type = any(?)) is true", (Object) wanted.toArray(String[]::new));
    }

    // H2 walks an index in order only if the sort names its leading column.
    private static Sorting sortingOf(@Nullable String resourceId) {
        return new Sorting(Map.of(TIME, resourceId == null ? "id" : "resource_id"), TIME + ",desc", "id");
    }

    private static Event toEvent(ResultSet row, int number) throws SQLException {
        return new Event(
                Event.idOf(row.getLong("id")),
                row.getString("type"),
                Columns.instant(row, "occurred_at"),
                row.getString("actor"),
                row.getString("correlation_id"),
                row.getString("resource_id"),
                row.getString("data"));
    }
}
