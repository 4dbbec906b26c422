package com.smartsupplypro.analytics;

import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What each sale and return has brought in, worked out from all entries in their order. */
final class NaiveSales {
    private final Map<Integer, Long> cents = new HashMap<>();
    private final Map<Integer, String> customers = new HashMap<>();

    NaiveSales(List<Entry> all) {
        Map<Integer, long[]> left = new HashMap<>();
        Map<Integer, Long> shares = new HashMap<>();
        Map<Integer, Fact> facts = all.stream().map(Entry::fact).collect(Collectors.toMap(Fact::number, fact -> fact));
        for (Entry entry : all) {
            Fact fact = entry.fact();
            Long own = fact.salePrice() == null ? null : rounded(-entry.change(), fact.salePrice(), 10_000_000);
            cents.put(fact.number(), own);
            customers.put(fact.number(), fact.customer());
            if (own != null) {
                left.put(fact.number(), new long[] {-entry.change(), own});
            }
        }
        for (Entry entry : all) {
            Fact fact = entry.fact();
            if (fact.undoes() != null) {
                Long original = cents.get(fact.undoes());
                cents.put(fact.number(), original == null ? null : -original);
                customers.put(fact.number(), customers.get(fact.undoes()));
                if (shares.containsKey(fact.undoes())) {
                    long[] rest = left.get(facts.get(fact.undoes()).returns());
                    rest[0] -= entry.change();
                    rest[1] += shares.get(fact.undoes());
                }
            } else if (fact.returns() != null) {
                customers.put(fact.number(), customers.get(fact.returns()));
                long[] rest = left.get(fact.returns());
                if (rest != null) {
                    long share = rest[0] > 0 ? rounded(rest[1], entry.change(), rest[0]) : 0;
                    rest[0] -= entry.change();
                    rest[1] -= share;
                    shares.put(fact.number(), share);
                    cents.putIfAbsent(fact.number(), -share);
                }
            }
        }
    }

    /** Each customer as its name, quantity, revenue, cost and unpriced cost, unless all are 0. */
    List<String> byCustomer(List<Entry> some) {
        Map<String, long[]> sums = new HashMap<>();
        for (Entry entry : some) {
            if (List.of("cogs", "returnsIn").contains(entry.line())) {
                Long revenue = cents.get(entry.fact().number());
                long[] sum = sums.computeIfAbsent(customers.get(entry.fact().number()), name -> new long[4]);
                sum[0] -= NaiveBooks.isWithCustomer(entry.reason()) ? entry.change() : 0;
                sum[1] += revenue == null ? 0 : revenue;
                sum[revenue == null ? 3 : 2] -= entry.cents();
            }
        }
        return sums.entrySet().stream()
                .filter(sum -> !Arrays.equals(sum.getValue(), new long[4]))
                .map(sum -> sum.getKey() + " " + NaiveBooks.units(sum.getValue()[0]) + " "
                        + Arrays.stream(sum.getValue())
                                .skip(1)
                                .mapToObj(NaiveBooks::money)
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    private static long rounded(long one, long other, long divisor) {
        return BigDecimal.valueOf(one)
                .multiply(BigDecimal.valueOf(other))
                .divide(BigDecimal.valueOf(divisor), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
