package com.smartsupplypro.ledger.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.time.Instant;
import lombok.AccessLevel;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

/** The facts of an entry or a transfer, or an item's costing method or a build's extra cost, on one side of a revaluation. It is stored as this JSON. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Builder(access = AccessLevel.PRIVATE)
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
        @Nullable BigDecimal unitValue,
        @Nullable BigDecimal salePrice,
        @Nullable String customer) {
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
                fact.unitValue(),
                entry.sale().price(),
                entry.sale().customer());
    }

    public static Facts ofTransfer(Position position, Quantity quantity, boolean voided) {
        return builder()
                .change(quantity.toDecimal())
                .occurredAt(position.time())
                .voided(voided)
                .build();
    }

    public static Facts of(CostingMethod method) {
        return builder().costing(method).build();
    }

    public static Facts ofBuild(BigDecimal extraCost) {
        return builder().extraCost(extraCost).build();
    }
}
