package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.closing.FormerCosts;
import com.smartsupplypro.ledger.history.Purchases;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.closing.BillsFrom;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out what of each receipt is neither returned nor billed. */
@Component
@RequiredArgsConstructor
class OpenReceipts {
    private static final LocalDate IN_THE_END = LocalDate.of(9999, 1, 1);

    private final Purchases purchases;
    private final MatchStore matches;
    private final BillsFrom billsFrom;
    private final ClosedDays closedDays;
    private final FormerCosts formerCosts;
    private final BusinessCalendar calendar;

    /** Its quantity is negative where a credit note is due. {@code ahead} is what later bills have put into the books already. */
    record Open(Purchases.Receipt receipt, Quantity quantity, Quantity billed, BigDecimal unitCost, BigDecimal ahead) {
        BigDecimal value() {
            return quantity.at(unitCost).add(ahead);
        }
    }

    private static final class Sums {
        private Quantity returned = Quantity.ZERO;
        private Quantity billed = Quantity.ZERO;
        private BigDecimal ahead = Balance.NO_VALUE;

        /** For a receipt that counts as billed: what has gone back since bills are kept, less the credit notes for it. */
        private Quantity toBeCredited = Quantity.ZERO;
    }

    /** Oldest first. The items must be locked. */
    List<Open> of(Collection<Long> itemIds) {
        return until(IN_THE_END, itemIds);
    }

    /** Oldest first, at the end of the day. Null for the items stands for all. */
    List<Open> until(LocalDate day, @Nullable Collection<Long> itemIds) {
        LocalDate first = Objects.requireNonNullElse(billsFrom.get(), LocalDate.of(Moment.FIRST_YEAR, 1, 1));
        Interval days = calendar.days(first, day);
        Map<Long, Sums> byReceipt = sums(first, day, itemIds);
        Map<Long, Instant> reversals = purchases.reversals(itemIds);
        FormerCosts.Known former = formerCosts.all();
        List<Open> open = new ArrayList<>();
        BiConsumer<Purchases.Receipt, Sums> add = (receipt, sums) -> {
            boolean reversed = reversals.getOrDefault(receipt.id(), Instant.MAX).isBefore(days.until());
            Quantity quantity = receipt.position().time().isBefore(days.from())
                    ? sums.toBeCredited.atLeast(Quantity.ZERO).negate()
                    : (reversed ? Quantity.ZERO : receipt.quantity())
                            .minus(sums.returned)
                            .minus(sums.billed);
            if (!quantity.isZero() || sums.ahead.signum() != 0) {
                open.add(new Open(
                        receipt,
                        quantity,
                        sums.billed,
                        former.costOn(day, receipt.id(), receipt.unitCost()),
                        sums.ahead));
            }
        };
        Sums none = new Sums();
        purchases.forEachSince(
                days.from(),
                itemIds,
                days.until(),
                receipt -> add.accept(receipt, Objects.requireNonNullElse(byReceipt.remove(receipt.id()), none)));
        byReceipt.values().removeIf(sums -> sums.toBeCredited.signum() <= 0);
        purchases.findAll(byReceipt.keySet()).stream()
                .filter(receipt -> receipt.position().time().isBefore(days.from()))
                .forEach(receipt -> add.accept(receipt, Objects.requireNonNull(byReceipt.get(receipt.id()))));
        open.sort(Comparator.comparing(each -> each.receipt().position()));
        return open;
    }

    private Map<Long, Sums> sums(LocalDate first, LocalDate day, @Nullable Collection<Long> itemIds) {
        Interval days = calendar.days(first, day);
        Map<Long, Sums> byReceipt = new HashMap<>();
        for (Purchases.Return back : purchases.returns(itemIds)) {
            if (back.time().isBefore(days.until())) {
                Sums sums = byReceipt.computeIfAbsent(back.receiptId(), id -> new Sums());
                sums.returned = sums.returned.minus(back.moved().quantity());
                sums.toBeCredited = back.time().isBefore(days.from())
                        ? sums.toBeCredited
                        : sums.toBeCredited.minus(back.moved().quantity());
            }
        }
        Map<Long, LocalDate> firstOpen = closedDays.firstOpenSince();
        matches.forEachBilling(itemIds, billing -> {
            Sums sums = byReceipt.computeIfAbsent(billing.entryId(), id -> new Sums());
            if (!billing.countsFrom().isAfter(day)) {
                sums.billed = sums.billed.plus(billing.quantity());
                sums.toBeCredited = billing.ofCredit() && !billing.countsFrom().isBefore(first)
                        ? sums.toBeCredited.plus(billing.quantity())
                        : sums.toBeCredited;
            } else if (!Objects.requireNonNull(firstOpen.get(billing.closingId()))
                    .isAfter(day)) {
                sums.ahead = sums.ahead.add(billing.difference());
            }
        });
        return byReceipt;
    }
}
