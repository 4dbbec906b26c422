package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Warnings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the lines of orders and receipts in their items' units. */
@Component
@RequiredArgsConstructor
class LineUnits {
    private final Warnings warnings;

    /** What is null was not given. */
    record Measured(@Nullable Quantity quantity, @Nullable BigDecimal unitCost) {}

    Measured of(MeasuredLine line, Item item, @Nullable Terms offer, String path) {
        String unit = line.unit();
        if (offer != null && offer.isPack(unit)) {
            return unpacked(line, item, Objects.requireNonNull(offer.packSize()));
        }
        if (unit != null && !UnitNames.same(unit, item.getUnit())) {
            Object own = UnitNames.shown(item.getUnit());
            if (offer != null && offer.packName() != null) {
                throw InvalidRequestException.inField(
                        "unit", Message.of("purchasing.line.unit.unknown", item.getName(), own, offer.packName()));
            }
            warnings.raise(Warning.Kind.UNIT_IGNORED
                    .in("unit", "warning.unit.ignored", item.getName(), unit, own)
                    .under(path));
        }
        item.checkDecimals("quantity", line.quantity());
        return new Measured(line.quantity(), line.unitCost());
    }

    private static Measured unpacked(MeasuredLine line, Item item, Quantity packSize) {
        BigDecimal cost = line.unitCost() == null
                ? null
                : Amounts.tidy(line.unitCost().divide(packSize.toDecimal(), 6, RoundingMode.HALF_UP));
        if (line.quantity() == null) {
            return new Measured(null, cost);
        }
        BigDecimal units =
                line.quantity().toDecimal().multiply(packSize.toDecimal()).stripTrailingZeros();
        if (units.compareTo(Quantity.MOST.toDecimal()) > 0) {
            throw InvalidRequestException.inField(
                    "quantity", Message.of("purchasing.line.packs.many", units, Quantity.MOST));
        } else if (units.scale() > item.getDecimals()) {
            throw InvalidRequestException.inField(
                    "quantity",
                    Message.of("purchasing.line.packs.fraction", units, Quantity.expected(item.getDecimals())));
        }
        return new Measured(Quantity.of(units), cost);
    }
}
