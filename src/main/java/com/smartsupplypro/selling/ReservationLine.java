package com.smartsupplypro.selling;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** {@code holdsUntil} is null once it holds nothing, so an item's reserved stock is summed without reading its past reservations. */
@Embeddable
record ReservationLine(
        @With long itemId,
        @Column(name = "quantity_milli") Quantity quantity,
        @Column(name = "fulfilled_milli") Quantity fulfilled,
        @With(AccessLevel.PRIVATE) @Nullable Instant holdsUntil,
        @Nullable BigDecimal salePrice,
        @Enumerated(EnumType.STRING) Role role) {

    enum Role {
        ITEM,
        /** A kit with a price, which is for the whole. The lines after it hold its stock. */
        KIT,
        PART
    }

    ReservationLine {
        salePrice = salePrice == null ? null : Amounts.tidy(salePrice);
    }

    static ReservationLine of(Role role, long itemId, Quantity quantity, @Nullable BigDecimal salePrice) {
        return new ReservationLine(itemId, quantity, Quantity.ZERO, null, salePrice, role);
    }

    Quantity left() {
        return quantity.minus(fulfilled);
    }

    ReservationLine holding(@Nullable Instant until) {
        return withHoldsUntil(role == Role.KIT || left().isZero() ? null : until);
    }

    ReservationLine fulfilling(Quantity more) {
        return new ReservationLine(itemId, quantity, fulfilled.plus(more), null, salePrice, role).holding(holdsUntil);
    }

    /** Nothing more is wanted of it. */
    ReservationLine ended() {
        return of(role, itemId, fulfilled, salePrice).fulfilling(fulfilled);
    }

    boolean isLike(ReservationLine other) {
        return itemId == other.itemId
                && role == other.role
                && Objects.compare(salePrice, other.salePrice, Comparator.nullsFirst(Comparator.naturalOrder())) == 0;
    }

    ReservationLine plus(ReservationLine other) {
        return of(role, itemId, quantity.plus(other.quantity), salePrice).fulfilling(fulfilled.plus(other.fulfilled));
    }

    /** What so many of a kit take of this part. The last ones take all that is left. */
    Quantity neededFor(Quantity kits, ReservationLine kit, int decimals) {
        return Quantity.of(left().inProportion(kits, kit.left(), decimals)).atMost(left());
    }

    /** How many of a kit so much of this part is enough for. */
    Quantity kitsFrom(Quantity parts, ReservationLine kit, int decimals) {
        return left().exceeds(parts)
                ? Quantity.of(parts.toDecimal()
                        .multiply(kit.left().toDecimal())
                        .divide(left().toDecimal(), decimals, RoundingMode.DOWN))
                : kit.left();
    }
}
