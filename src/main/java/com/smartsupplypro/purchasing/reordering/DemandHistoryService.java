package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.locks.StoreLocks;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Keeps the sales from before the books began. They change no stock, value or entry. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
@Publishes(
        value = {"demand.imported", "demand.deleted"},
        data = DemandHistoryService.Days.class)
public class DemandHistoryService {
    private static final String RESOURCE = "demand-history";

    private final PastSales past;
    private final Sales sales;
    private final DemandHistoryValidator validator;
    private final StoreLocks locks;
    private final Events events;

    @Schema(name = "DemandChanged")
    record Days(int days) {}

    /** The books know each item's demand from this day on. */
    public Map<Long, LocalDate> firstBookedDays(List<Long> itemIds) {
        return sales.firstDaysOf(itemIds);
    }

    /** Of any sale, booked or imported. */
    public Optional<LocalDate> lastDay() {
        return sales.lastDay();
    }

    /**
     * Takes the place of what is kept for the same item and day, and tells the listener of each with what that was, if anything.
     * The caller holds the imports' lock, and gives no item's day twice.
     */
    public void replace(List<DaySale> given, BiConsumer<DaySale, @Nullable Quantity> listener) {
        if (given.isEmpty()) {
            return;
        }
        Map<DaySale, Quantity> stored = new HashMap<>();
        List<LocalDate> days = given.stream().map(DaySale::day).toList();
        past.forEach(
                given.stream().map(DaySale::itemId).toList(),
                Collections.min(days),
                Collections.max(days),
                sale -> stored.put(keyOf(sale), sale.quantity()));
        List<DaySale> differing = given.stream()
                .filter(sale -> !sale.quantity().equals(stored.getOrDefault(keyOf(sale), Quantity.ZERO)))
                .toList();
        past.delete(differing.stream()
                .filter(sale -> stored.containsKey(keyOf(sale)))
                .toList());
        past.insert(differing.stream().filter(sale -> !sale.quantity().isZero()).toList());
        given.forEach(sale -> listener.accept(sale, stored.get(keyOf(sale))));
        events.collector(Imported.class, Imported::new).days += differing.size();
    }

    @Transactional(readOnly = true)
    PastSales.PastSalesSummary summary(@Nullable String itemId) {
        return past.summary(validator.checkedItem(itemId));
    }

    /** Without an id, of all items. */
    void delete(@Nullable String itemId) {
        locks.acquire(StoreLocks.Name.IMPORTS);
        int days = past.deleteAll(validator.checkedItem(itemId));
        if (days > 0) {
            events.publish("demand.deleted", Objects.requireNonNullElse(itemId, RESOURCE), new Days(days));
        }
    }

    private static DaySale keyOf(DaySale sale) {
        return new DaySale(sale.itemId(), sale.day(), Quantity.ZERO);
    }

    private final class Imported implements Runnable {
        private int days;

        @Override
        public void run() {
            if (days > 0) {
                events.publish("demand.imported", RESOURCE, new Days(days));
            }
        }
    }
}
