package com.smartsupplypro.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.util.Map;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Publishes where a request has left each item's stock, once, however many entries it took. */
@Component
@RequiredArgsConstructor
@Publishes(
        value = {StockEvents.MOVED, StockEvents.LOW, "stock.counted"},
        passing = {StockEvents.MOVED, StockEvents.LOW})
class StockEvents {
    static final String MOVED = "stock.moved";
    static final String LOW = "stock.low";

    private final Events events;
    private final Availability availability;

    // Not the item itself, which an import lets go of long before its commit.
    private record Level(@Nullable String sku, Quantity before, Quantity after, Quantity minimum, boolean placed) {}

    private record Moved(@Nullable String sku, Quantity change, Quantity quantity, Quantity available) {}

    private record Counted(
            String name,
            Quantity quantity,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reference,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String note) {}

    private record Low(@Nullable String sku, Quantity quantity, Quantity minimumQuantity) {}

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
                                level.after().minus(unavailable.getOrDefault(key, Quantity.ZERO))));
                if (level.minimum().exceeds(level.after()) && !level.minimum().exceeds(level.before())) {
                    events.publish(LOW, id, new Low(level.sku(), level.after(), level.minimum()));
                }
            });
        }
    }
}
