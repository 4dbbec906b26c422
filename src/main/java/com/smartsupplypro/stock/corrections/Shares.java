package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Cents;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spreads a landed cost over receipts, in whole cents. */
final class Shares {
    private Shares() {}

    static boolean isReceipt(Fact fact) {
        return (fact.reason() == Reason.PURCHASE || fact.reason() == Reason.INITIAL_STOCK) && fact.reversalOf() == null;
    }

    /** By entry id. */
    static Map<Long, BigDecimal> of(LandedCost cost, List<Entry> receipts, Function<Entry, Quantity> leftOut) {
        List<Entry> inOrder =
                receipts.stream().sorted(Comparator.comparing(Entry::position)).toList();
        List<BigDecimal> weights =
                inOrder.stream().map(receipt -> basis(cost, receipt, leftOut)).toList();
        if (weights.stream().allMatch(weight -> weight.signum() == 0)) {
            throw InvalidRequestException.inField("by", Message.of("stock.landed.basis.zero"));
        }
        List<BigDecimal> shares = Cents.spread(cost.amount(), weights);
        return IntStream.range(0, shares.size())
                .boxed()
                .collect(Collectors.toMap(i -> inOrder.get(i).id(), shares::get));
    }

    private static BigDecimal basis(LandedCost cost, Entry receipt, Function<Entry, Quantity> leftOut) {
        Quantity kept = receipt.fact().change().minus(leftOut.apply(receipt)).atLeast(Quantity.ZERO);
        return cost.by() == LandedCost.Basis.QUANTITY
                ? kept.toDecimal()
                : kept.at(receipt.fact().priceAtChange());
    }
}
