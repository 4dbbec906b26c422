package com.smartsupplypro.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Publishes where a request has left each item's stock, once, however many entries it took. */
@Component
@RequiredArgsConstructor
@Publishes(value = StockEvents.MOVED, passing = StockEvents.MOVED, data = StockEvents.Moved.class)
@Publishes(value = StockEvents.LOW, passing = StockEvents.LOW, data = StockEvents.Low.class)
@Publishes(value = "stock.counted", data = StockEvents.Counted.class)
class StockEvents {
    static final String MOVED = "stock.moved";
    static final String LOW = "stock.low";

    private static final int ENTRIES_NAMED = 100;

    private final Events events;
    private final Availability availability;

    // Not the item itself, which an import lets go of long before its commit.
    private record Level(@Nullable String sku, Quantity before, Quantity after, Quantity minimum, boolean placed) {}

    @Schema(name = "StockMoved")
    record Moved(
            @Nullable String sku,
            Quantity change,
            Quantity quantity,
            Quantity available,

            @Schema(description = "The first 100 that the request has booked")
            List<MovedBy> entries) {}

    record MovedBy(
            String id,
            Reason reason,
            Quantity change,
            BigDecimal value,
            @Nullable String reference) {}

    @Schema(name = "StockCounted")
    record Counted(
            String name,
            Quantity quantity,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reference,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String note) {}

    @Schema(name = "StockLow")
    record Low(@Nullable String sku, Quantity quantity, Quantity minimumQuantity) {}

    /** The item must have its id, and have taken over its new balance. */
    void moved(Item item, Quantity before) {
        Map<Long, Level> levels = events.collector(Levels.class, Levels::new).byItem;
        Level earlier = levels.get(item.getId());
        levels.put(
                item.getId(),
                new Level(
                        item.getSku(),
                        earlier == null ? before : earlier.before(),
                        item.getQuantity(),
                        item.isActive() ? item.getMinimumQuantity() : Quantity.ZERO,
                        item.isPlaced()));
    }

    /** In the order of booking. */
    void stored(List<ItemEntry> entries) {
        for (ItemEntry each : entries) {
            Entry entry = each.entry();
            if (!entry.figures().change().isZero()) {
                List<MovedBy> named = events.collector(Levels.class, Levels::new)
                        .entries
                        .computeIfAbsent(each.itemId(), first -> new ArrayList<>(1));
                if (named.size() < ENTRIES_NAMED) {
                    named.add(new MovedBy(
                            entry.publicId(),
                            entry.fact().reason(),
                            entry.figures().change(),
                            entry.figures().value(),
                            entry.source().reference()));
                }
            }
        }
    }

    /** For a count that has found what the books say, and so moved nothing. */
    void confirmed(StockLine.Count count) {
        Item item = count.item();
        events.publish(
                "stock.counted",
                Ids.ITEM.format(item.getId()),
                new Counted(item.getName(), item.getQuantity(), count.reference(), count.note()));
    }

    private final class Levels implements Runnable {
        private final Map<Long, Level> byItem = new TreeMap<>();
        private final Map<Long, List<MovedBy>> entries = new HashMap<>();

        @Override
        public void run() {
            Map<Long, Quantity> unavailable = availability.unavailable(byItem.entrySet().stream()
                    .filter(item -> item.getValue().placed())
                    .map(Map.Entry::getKey)
                    .toList());
            byItem.forEach((key, level) -> {
                String id = Ids.ITEM.format(key);
                events.publish(
                        MOVED,
                        id,
                        new Moved(
                                level.sku(),
                                level.after().minus(level.before()),
                                level.after(),
                                level.after().minus(unavailable.getOrDefault(key, Quantity.ZERO)),
                                entries.getOrDefault(key, List.of())));
                if (level.minimum().exceeds(level.after()) && !level.minimum().exceeds(level.before())) {
                    events.publish(LOW, id, new Low(level.sku(), level.after(), level.minimum()));
                }
            });
        }
    }
}
