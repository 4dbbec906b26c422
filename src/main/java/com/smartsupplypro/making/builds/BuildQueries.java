package com.smartsupplypro.making.builds;

import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
@RequiredArgsConstructor
public class BuildQueries {
    private static final int BUILDS_AT_ONCE = 50;
    private static final Sorting SORTING = new Sorting(Map.of("occurredAt", "occurred_at"), "occurredAt,desc", "id");

    private final JdbcClient jdbc;
    private final History history;
    private final EntryMapper entries;
    private final BuildMapper mapper;
    private final BusinessCalendar calendar;

    private record Head(long id, BigDecimal extraCost) {}

    BuildResponse get(String id) {
        return withEntries(builds().where("id = ?", Ids.BUILD.parse(id)).list("", BuildQueries::toHead)).stream()
                .findFirst()
                .orElseThrow(() -> Ids.BUILD.notFound(id));
    }

    Page<BuildResponse> search(BuildFilter filter, Paging paging) {
        Page<Head> page = matching(filter).page(paging, SORTING, BuildQueries::toHead);
        return Page.of(withEntries(page.content()), paging, page.totalElements());
    }

    /** Oldest first. */
    @Transactional(readOnly = true)
    public void forEach(BuildFilter filter, Consumer<BuildResponse> consumer) {
        Chunks.of(matching(filter).list("order by occurred_at, id", BuildQueries::toHead), BUILDS_AT_ONCE)
                .forEach(some -> withEntries(some).forEach(consumer));
    }

    private Select matching(BuildFilter filter) {
        return builds().within("occurred_at", filter.interval(calendar))
                .where(
                        "id in (select build_id from build_entry where item_id = ?)",
                        Ids.ITEM.parseFilter(filter.itemId()));
    }

    private Select builds() {
        return new Select(jdbc, "id, extra_cost", "build").where("not of_merge");
    }

    private List<BuildResponse> withEntries(List<Head> heads) {
        AtomicLong count = new AtomicLong();
        List<Long> ids = new Select(jdbc, "entry_id", "build_entry")
                .listAmong("build_id", heads.stream().map(Head::id).toList(), "", (row, n) -> {
                    RowLimit.checkAnswer(count.incrementAndGet() <= RowLimit.MOST);
                    return row.getLong(1);
                });
        Map<Long, List<EntryResponse>> byBuild = entries.toResponses(history.getAll(ids)).stream()
                .collect(Collectors.groupingBy(entry -> Ids.BUILD.parse(entry.buildId())));
        return heads.stream()
                .map(head -> mapper.toResponse(Objects.requireNonNull(byBuild.get(head.id())), head.extraCost()))
                .toList();
    }

    private static Head toHead(ResultSet row, int number) throws SQLException {
        return new Head(row.getLong(1), row.getBigDecimal(2));
    }
}
