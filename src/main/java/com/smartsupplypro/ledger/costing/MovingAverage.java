package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class MovingAverage extends Costing {
    @Override
    Figures issue(Quantity quantity, Balance before, Layers layers, @Nullable Origin receipt) {
        Balance moved = before.share(quantity).negate();
        return new Figures(moved, before.plus(moved), List.of());
    }

    @Override
    List<Layer> layerChanges(Position position, Fact fact, Figures figures) {
        return List.of();
    }

    @Override
    Figures writeDown(BigDecimal unitValue, Balance before, Layers layers) {
        Balance cut = cutTo(unitValue, before);
        return new Figures(cut, before.plus(cut), List.of());
    }
}
