package com.smartsupplypro.ledger.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The facts of an entry or a transfer, or an item's costing method or a build's extra cost, on one side of a revaluation. It is stored as this JSON. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Facts(
        @Nullable BigDecimal change,
        @Nullable BigDecimal counted,
        @Nullable BigDecimal unitCost,
        @Nullable Instant occurredAt,
        @Nullable Reason reason,
        @Nullable BigDecimal landedCost,
        @Nullable Boolean voided,
        @Nullable CostingMethod costing,
        @Nullable BigDecimal extraCost,
        @Nullable BigDecimal billedDifference,
        @Nullable BigDecimal unitValue) {
    public static Facts of(Entry entry) {
        Fact fact = entry.fact();
        Quantity counted = fact.counted();
        return new Facts(
                entry.figures().change().toDecimal(),
                counted == null ? null : counted.toDecimal(),
                fact.unitCost(),
                entry.time(),
                fact.reason(),
                fact.landedCost(),
                fact.voided(),
                null,
                null,
                fact.billedDifference().signum() == 0 ? null : fact.billedDifference(),
                fact.unitValue());
    }

    public static Facts ofTransfer(Position position, Quantity quantity, boolean voided) {
        return new Facts(quantity.toDecimal(), null, null, position.time(), null, null, voided, null, null, null, null);
    }

    public static Facts of(CostingMethod method) {
        return new Facts(null, null, null, null, null, null, null, method, null, null, null);
    }

    public static Facts ofBuild(BigDecimal extraCost) {
        return new Facts(null, null, null, null, null, null, null, null, extraCost, null, null);
    }
}
