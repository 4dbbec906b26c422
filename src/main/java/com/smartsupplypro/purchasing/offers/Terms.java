package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a supplier asks for an item. The currency is null for the installation's, and the breaks rise. */
@Embeddable
public record Terms(
        BigDecimal unitCost,
        @Nullable String currency,
        @Nullable String supplierSku,
        @Column(name = "pack_size_milli") @Nullable Quantity packSize,
        @Column(name = "minimum_order_milli") @Nullable Quantity minimumOrder,
        @Nullable Integer leadTimeDays,
        @Convert(converter = PriceBreaksConverter.class) List<PriceBreak> breaks,
        @Nullable String packName) {

    /** Those of an item without an offer. */
    public static Terms ofPrice(BigDecimal unitPrice) {
        return new Terms(unitPrice, null, null, null, null, null, List.of(), null);
    }

    public BigDecimal costAt(Quantity quantity) {
        return Amounts.tidy(breaks.stream()
                .filter(step -> !step.from().exceeds(quantity))
                .reduce((lower, higher) -> higher)
                .map(PriceBreak::unitCost)
                .orElse(unitCost));
    }

    public boolean isPack(@Nullable String unit) {
        return packName != null && unit != null && UnitNames.same(packName, unit);
    }

    /** Raised to the minimum order and to whole packs, as far as a line can hold them. */
    public Quantity orderable(Quantity wanted) {
        long raised = wanted.atLeast(Objects.requireNonNullElse(minimumOrder, Quantity.ZERO))
                .milli();
        long pack = packSize == null ? 1 : packSize.milli();
        return Quantity.ofMilli(Math.min((raised + pack - 1) / pack, Quantity.MOST.milli() / pack) * pack);
    }

    Stream<Quantity> quantities() {
        return Stream.concat(
                Stream.of(packSize, minimumOrder).filter(Objects::nonNull),
                breaks.stream().map(PriceBreak::from));
    }
}
