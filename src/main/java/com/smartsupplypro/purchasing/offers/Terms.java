package com.smartsupplypro.purchasing.offers;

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
        @Convert(converter = PriceBreaksConverter.class) List<PriceBreak> breaks) {

    /** Those of an item without an offer. */
    public static Terms ofPrice(BigDecimal unitPrice) {
        return new Terms(unitPrice, null, null, null, null, null, List.of());
    }

    public BigDecimal costAt(Quantity quantity) {
        return Amounts.tidy(breaks.stream()
                .filter(step -> !step.from().exceeds(quantity))
                .reduce((lower, higher) -> higher)
                .map(PriceBreak::unitCost)
                .orElse(unitCost));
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
