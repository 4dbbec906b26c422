package com.smartsupplypro.ledger.check;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.entries.CountStore;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.LayerStore;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.ledger.totals.TotalsCheck;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Books every entry's facts once more, in memory, and compares each stored figure with the result. */
@Component
@RequiredArgsConstructor
public class LedgerCheck {
    private static final int MOST_PROBLEMS = 100;

    private final JdbcClient jdbc;
    private final EntryReader entries;
    private final CountStore counts;
    private final LayerStore layers;
    private final PlacesCheck places;
    private final Totals totals;
    private final TotalsCheck totalsCheck;
    private final List<LinkedFigures> linked;
    private final ClosedDays closedDays;
    private final BusinessCalendar calendar;

    public List<Message> problems() {
        return totals.readCounted(() -> {
            List<Message> problems = new ArrayList<>();
            Consumer<Message> report = problem -> {
                if (problems.size() < MOST_PROBLEMS) {
                    problems.add(problem);
                }
            };
            checkItems(report);
            totalsCheck.check(report);
            linked.forEach(figures -> figures.check(report));
            return problems;
        });
    }

    private void checkItems(Consumer<Message> report) {
        Map<Long, ItemCheck> items = new TreeMap<>();
        Origins origins = new Origins();
        Instant firstOpen = calendar.startOf(closedDays.latest().firstOpen());
        new Select(jdbc, ItemCheck.COLUMNS, "item")
                .forEachById("id", row -> items.put(row.getLong(1), new ItemCheck(row, origins, firstOpen, report)));
        Set<Long> missing = new TreeSet<>();
        BiConsumer<Long, Consumer<ItemCheck>> withItem =
                (id, step) -> Optional.ofNullable(items.get(id)).ifPresentOrElse(step, () -> missing.add(id));
        Stream.of("reversed_entry", "returned_entry")
                .forEach(table -> new Select(
                                jdbc, "e.item_id, e.id", table + " l left join stock_entry e on e.id = l.entry_id")
                        .forEach(row -> {
                            long id = row.getLong(2);
                            withItem.accept(row.getLong(1), item -> item.want(id));
                        }));
        counts.all().forEach(count -> withItem.accept(count.itemId(), item -> item.expect(count.entry())));
        entries.inOrderOfTime()
                .forEachRemaining(posting -> withItem.accept(posting.itemId(), item -> item.check(posting.entry())));
        layers.forEach((id, layer) -> withItem.accept(id, item -> item.check(layer)));
        Map<Long, Instant> lastTransfers = places.run(report);
        items.forEach((id, item) -> item.finish(lastTransfers.get(id)));
        missing.forEach(id -> report.accept(Message.of("stock.check.item.missing", Ids.ITEM.format(id))));
    }
}
