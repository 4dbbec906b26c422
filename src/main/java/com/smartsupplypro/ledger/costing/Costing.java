package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one function that values an entry. The methods differ only in what stock is worth as it leaves. */
abstract sealed class Costing permits MovingAverage, Fifo {
    static Costing of(CostingMethod method) {
        return method == CostingMethod.FIFO ? new Fifo() : new MovingAverage();
    }

    /** Changes none of its arguments. {@code origin} is the entry that the fact reverses or returns. */
    final Figures figuresOf(Fact fact, Balance before, Layers layers, @Nullable Origin origin) {
        Quantity change = fact.changeFrom(before);
        BigDecimal unitValue = fact.unitValue();
        if (unitValue != null && !fact.voided()) {
            return writeDown(unitValue, before, layers);
        }
        if (change.isZero()) {
            return new Figures(Balance.NOTHING, before, List.of());
        }
        Quantity after = before.quantity().plus(change);
        if (after.signum() < 0 || after.exceeds(Quantity.MOST)) {
            throw new Unsound(
                    after.signum() < 0 ? Unsound.Kind.SHORTAGE : Unsound.Kind.OVERFLOW,
                    before,
                    new Balance(change, Balance.NO_VALUE));
        }
        if (fact.reversalOf() != null) {
            return reversal(Objects.requireNonNull(origin), before, layers);
        }
        if (change.signum() < 0) {
            return issue(change.negate(), before, layers, origin);
        }
        Balance moved = new Balance(
                change,
                worthOfGain(fact, change, before, origin).add(fact.landedCost()).add(fact.billedDifference()));
        if (!moved.isPossible()) {
            throw new Unsound(Unsound.Kind.NEGATIVE_RECEIPT, before, moved);
        }
        return new Figures(moved, before.plus(moved), List.of());
    }

    abstract Figures issue(Quantity quantity, Balance before, Layers layers, @Nullable Origin receipt);

    abstract Figures writeDown(BigDecimal unitValue, Balance before, Layers layers);

    /** The change that leaves this stock worth no more than so much a unit. */
    static Balance cutTo(BigDecimal unitValue, Balance stock) {
        return new Balance(
                Quantity.ZERO,
                stock.quantity().at(unitValue).subtract(stock.value()).min(Balance.NO_VALUE));
    }

    /** What an entry has done to the layers, its own included. */
    abstract List<Layer> layerChanges(Position position, Fact fact, Figures figures);

    private Figures reversal(Origin original, Balance before, Layers layers) {
        Balance moved = original.figures().moved().negate();
        List<Layer> draws = layerChanges(original.position(), original.fact(), original.figures()).stream()
                .map(Layer::negate)
                .toList();
        if (!before.plus(moved).isPossible()
                || !draws.stream()
                        .allMatch(draw ->
                                layers.at(draw.position()).plus(draw.content()).isPossible())) {
            throw new Unsound(Unsound.Kind.IMPOSSIBLE_REVERSAL, before, moved);
        }
        return new Figures(moved, before.plus(moved), draws);
    }

    private static BigDecimal worthOfGain(Fact fact, Quantity change, Balance before, @Nullable Origin sale) {
        if (fact.build() != null) {
            return fact.build().worth();
        }
        if (sale != null && !sale.figures().change().isZero()) {
            Balance open = sale.notReturned().negate();
            // Too little is open only around a return that is reversed later, and so counts as none.
            return (change.exceeds(open.quantity()) ? sale.figures().moved() : open)
                    .share(change)
                    .value()
                    .max(Balance.NO_VALUE);
        }
        return fact.gainsAtAverage(before) ? before.share(change).value() : change.at(fact.priceAtChange());
    }
}
