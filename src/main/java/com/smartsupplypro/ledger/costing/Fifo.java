package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

final class Fifo extends Costing {
    /** From the oldest layers. A return to the supplier takes its receipt's layer first. */
    @Override
    Figures issue(Quantity quantity, Balance before, Layers layers, @Nullable Origin receipt) {
        Position preferred = receipt == null ? Position.FIRST : receipt.position();
        List<Layer> draws = new ArrayList<>();
        Quantity missing =
                receipt == null ? quantity : draw(new Layer(preferred, layers.at(preferred)), quantity, draws);
        for (Position passed = Position.FIRST; !missing.isZero(); ) {
            Layer oldest = Objects.requireNonNull(layers.after(passed), "The layers hold less than is on hand");
            passed = oldest.position();
            missing = passed.equals(preferred) ? missing : draw(oldest, missing, draws);
        }
        return figuresOf(draws, before);
    }

    @Override
    Figures writeDown(BigDecimal unitValue, Balance before, Layers layers) {
        List<Layer> cuts = new ArrayList<>();
        for (Layer layer = layers.after(Position.FIRST); layer != null; layer = layers.after(layer.position())) {
            Balance cut = cutTo(unitValue, layer.content());
            if (cut.value().signum() != 0) {
                cuts.add(new Layer(layer.position(), cut));
            }
        }
        return figuresOf(cuts, before);
    }

    @Override
    List<Layer> layerChanges(Position position, Fact fact, Figures figures) {
        return figures.change().signum() > 0 && fact.reversalOf() == null
                ? List.of(new Layer(position, figures.moved()))
                : figures.draws();
    }

    private static Figures figuresOf(List<Layer> draws, Balance before) {
        Balance moved = draws.stream().map(Layer::content).reduce(Balance.NOTHING, Balance::plus);
        return new Figures(moved, before.plus(moved), draws);
    }

    /** Tells what is still missing. */
    private static Quantity draw(Layer layer, Quantity wanted, List<Layer> draws) {
        Quantity taken = wanted.atMost(layer.content().quantity());
        if (!taken.isZero()) {
            draws.add(new Layer(layer.position(), layer.content().share(taken).negate()));
        }
        return wanted.minus(taken);
    }
}
