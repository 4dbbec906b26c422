package com.smartsupplypro.ledger.revenue;

import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Cents;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the sales of entries that are linked to each other. */
final class RevenueRules {
    private final Map<Long, Sale> sales = new HashMap<>();
    private final Map<Long, LinkedSale> entries = new HashMap<>();

    /** Of each sale, what has not come back. A return's own price takes nothing from the shares of the others. */
    private final Map<Long, Balance> left = new HashMap<>();

    private final Map<Long, Balance> returned = new HashMap<>();

    private RevenueRules() {}

    /** By entry id. {@code former} is what corrected entries said before: a return that had its sale's customer follows it. */
    static Map<Long, Sale> of(List<LinkedSale> linked, Map<Long, Sale> former) {
        RevenueRules rules = new RevenueRules();
        linked.forEach(entry -> {
            rules.entries.put(entry.id(), entry);
            rules.sales.put(entry.id(), entry.sale().priced(entry.change()));
        });
        linked.stream()
                .filter(entry ->
                        entry.kit() != null && entry.standing() && entry.sale().price() != null)
                .sorted(Comparator.comparingLong(LinkedSale::id))
                .collect(Collectors.groupingBy(LinkedSale::kit))
                .values()
                .forEach(rules::spread);
        linked.stream().sorted(Comparator.comparing(LinkedSale::position)).forEach(entry -> {
            if (entry.reversalOf() != null) {
                rules.reverse(entry);
            } else if (entry.returnOf() != null) {
                rules.takeBack(entry, former.get(entry.returnOf()));
            }
        });
        return rules.sales;
    }

    private void spread(List<LinkedSale> parts) {
        LinkedSale first = parts.get(0);
        BigDecimal whole = Objects.requireNonNull(first.kit())
                .quantity()
                .at(Objects.requireNonNull(first.sale().price()));
        boolean worthless =
                parts.stream().allMatch(part -> part.valueWhenBooked().signum() == 0);
        Iterator<BigDecimal> shares = Cents.spread(
                        first.change().signum() < 0 ? whole : whole.negate(),
                        parts.stream()
                                .map(part -> worthless ? BigDecimal.ONE : part.valueWhenBooked())
                                .toList())
                .iterator();
        parts.forEach(part -> sales.put(part.id(), part.sale().withRevenue(shares.next())));
    }

    private void takeBack(LinkedSale back, @Nullable Sale former) {
        LinkedSale sold = Objects.requireNonNull(entries.get(back.returnOf()));
        Sale origin = saleOf(sold);
        Sale own = saleOf(back);
        if (own.customer() == null || (former != null && own.customer().equals(former.customer()))) {
            own = own.withCustomer(origin.customer());
        }
        if (origin.revenue() != null) {
            Balance rest =
                    left.getOrDefault(sold.id(), new Balance(sold.change().negate(), origin.revenue()));
            // A return that has been reversed need not fit its sale any more.
            Balance share = rest.quantity().signum() > 0
                    ? rest.share(back.change())
                    : new Balance(back.change(), Balance.NO_VALUE);
            left.put(sold.id(), rest.plus(share.negate()));
            returned.put(back.id(), share);
            own = own.price() == null ? own.withRevenue(share.value().negate()) : own;
        }
        sales.put(back.id(), own);
    }

    private void reverse(LinkedSale reversal) {
        LinkedSale original = Objects.requireNonNull(entries.get(reversal.reversalOf()));
        Sale sale = saleOf(original);
        sales.put(
                reversal.id(),
                sale.withRevenue(sale.revenue() == null ? null : sale.revenue().negate()));
        Balance share = returned.get(original.id());
        if (share != null) {
            left.merge(Objects.requireNonNull(original.returnOf()), share, Balance::plus);
        }
    }

    private Sale saleOf(LinkedSale entry) {
        return Objects.requireNonNull(sales.get(entry.id()));
    }
}
