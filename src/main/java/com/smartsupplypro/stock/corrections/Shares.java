package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Cents;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spreads a landed cost over receipts, in whole cents. */
public final class Shares {
    private Shares() {}

    static boolean isReceipt(Fact fact) {
        return (fact.reason() == Reason.PURCHASE || fact.reason() == Reason.INITIAL_STOCK)
                && fact.reversalOf() == null
                && !fact.isLate();
    }

    /** By entry id. Empty where the receipts give nothing to go by. */
    public static Optional<Map<Long, BigDecimal>> of(
            BigDecimal amount, LandedCost.Basis by, List<Entry> receipts, Function<Entry, Quantity> leftOut) {
        List<Entry> inOrder =
                receipts.stream().sorted(Comparator.comparing(Entry::position)).toList();
        List<BigDecimal> weights =
                inOrder.stream().map(receipt -> basis(by, receipt, leftOut)).toList();
        if (weights.stream().allMatch(weight -> weight.signum() == 0)) {
            return Optional.empty();
        }
        List<BigDecimal> shares = Cents.spread(amount, weights);
        return Optional.of(IntStream.range(0, shares.size())
                .boxed()
                .collect(Collectors.toMap(i -> inOrder.get(i).id(), shares::get)));
    }

    private static BigDecimal basis(LandedCost.Basis by, Entry receipt, Function<Entry, Quantity> leftOut) {
        Quantity kept = receipt.fact().change().minus(leftOut.apply(receipt)).atLeast(Quantity.ZERO);
        return by == LandedCost.Basis.QUANTITY ? kept.toDecimal() : valueOf(receipt.fact(), kept);
    }

    /** With its share of what was billed, and without landed costs. */
    private static BigDecimal valueOf(Fact receipt, Quantity kept) {
        return kept.isZero()
                ? Balance.NO_VALUE
                : kept.at(receipt.priceAtChange())
                        .add(new Balance(receipt.change(), receipt.billedDifference())
                                .share(kept)
                                .value())
                        .max(Balance.NO_VALUE);
    }
}
