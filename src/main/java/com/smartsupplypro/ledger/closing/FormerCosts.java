package com.smartsupplypro.ledger.closing;

import com.smartsupplypro.storage.Select;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** What receipts cost before a late correction. The days that were closed then go on showing that. */
@Component
@RequiredArgsConstructor
public class FormerCosts {
    private final JdbcClient jdbc;
    private final ClosedDays closedDays;

    public record Former(LocalDate until, BigDecimal unitCost) {}

    /** Each entry's former costs, oldest first. */
    public record Known(Map<Long, List<Former>> byEntry) {
        /** The days from which the entry has had another cost. */
        public Stream<LocalDate> changesOf(long entryId) {
            return byEntry.getOrDefault(entryId, List.of()).stream()
                    .map(Former::until)
                    .distinct();
        }

        public BigDecimal costOn(LocalDate day, long entryId, BigDecimal present) {
            List<Former> costs = byEntry.get(entryId);
            return costs == null
                    ? present
                    : costs.stream()
                            .filter(former -> day.isBefore(former.until()))
                            .map(Former::unitCost)
                            .findFirst()
                            .orElse(present);
        }
    }

    /** Of several corrections under one closing, the first knows what its days show. */
    public void keep(long entryId, BigDecimal unitCost) {
        long closing = closedDays.relyOnLatest().id();
        if (!costs().where("entry_id = ? and closing_id = ?", entryId, closing).exists()) {
            jdbc.sql("insert into former_cost (entry_id, closing_id, unit_cost) values (?, ?, ?)")
                    .params(entryId, closing, unitCost)
                    .update();
        }
    }

    public Known all() {
        Supplier<Map<Long, LocalDate>> firstOpen = SingletonSupplier.of(closedDays::firstOpenSince);
        return new Known(costs()
                .list(
                        "order by closing_id",
                        (row, n) -> Map.entry(row.getLong(1), Map.entry(row.getLong(2), row.getBigDecimal(3))))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.mapping(
                                cost -> new Former(
                                        Objects.requireNonNull(firstOpen
                                                .get()
                                                .get(cost.getValue().getKey())),
                                        cost.getValue().getValue()),
                                Collectors.toList()))));
    }

    private Select costs() {
        return new Select(jdbc, "entry_id, closing_id, unit_cost", "former_cost");
    }
}
