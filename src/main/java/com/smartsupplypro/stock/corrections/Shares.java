package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Spreads a landed cost over receipts, in whole cents. */
final class Shares {
    private Shares() {}

    static boolean isReceipt(Fact fact) {
        return (fact.reason() == Reason.PURCHASE || fact.reason() == Reason.INITIAL_STOCK) && fact.reversalOf() == null;
    }

    /** By entry id. Each is rounded toward zero, and the largest remainders get the cents left, the earlier entry first. */
    static Map<Long, BigDecimal> of(LandedCost cost, List<Entry> receipts, Function<Entry, Quantity> leftOut) {
        BigDecimal whole = receipts.stream()
                .map(receipt -> basis(cost, receipt, leftOut))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (whole.signum() == 0) {
            throw InvalidRequestException.inField("by", Message.of("stock.landed.basis.zero"));
        }
        BigDecimal cents = cost.amount().abs().movePointRight(2);
        Map<Long, Long> shares = new HashMap<>();
        Map<Long, BigDecimal> remainders = new HashMap<>();
        for (Entry receipt : receipts) {
            BigDecimal[] division =
                    cents.multiply(basis(cost, receipt, leftOut)).divideAndRemainder(whole);
            shares.put(receipt.id(), division[0].longValueExact());
            remainders.put(receipt.id(), division[1]);
        }
        receipts.stream()
                .sorted(Comparator.comparing((Entry receipt) -> Objects.requireNonNull(remainders.get(receipt.id())))
                        .reversed()
                        .thenComparing(Entry::position))
                .limit(cents.longValueExact()
                        - shares.values().stream().mapToLong(Long::longValue).sum())
                .forEach(receipt -> shares.merge(receipt.id(), 1L, Long::sum));
        return shares.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        share -> BigDecimal.valueOf(
                                share.getValue() * cost.amount().signum(), 2)));
    }

    private static BigDecimal basis(LandedCost cost, Entry receipt, Function<Entry, Quantity> leftOut) {
        Quantity kept = receipt.fact().change().minus(leftOut.apply(receipt)).atLeast(Quantity.ZERO);
        return cost.by() == LandedCost.Basis.QUANTITY
                ? kept.toDecimal()
                : kept.at(receipt.fact().priceAtChange());
    }
}
