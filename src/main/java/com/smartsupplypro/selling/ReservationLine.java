package com.smartsupplypro.selling;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** {@code holdsUntil} is null once it holds nothing, so an item's reserved stock is summed without reading its past reservations. */
@Embeddable
record ReservationLine(
        @With long itemId,
        @Column(name = "quantity_milli") Quantity quantity,
        @Column(name = "fulfilled_milli") Quantity fulfilled,
        @Nullable Instant holdsUntil) {

    Quantity left() {
        return quantity.minus(fulfilled);
    }

    ReservationLine fulfilling(Quantity more) {
        return new ReservationLine(itemId, quantity, fulfilled.plus(more), more.equals(left()) ? null : holdsUntil);
    }

    ReservationLine plus(ReservationLine other) {
        return new ReservationLine(
                itemId,
                quantity.plus(other.quantity),
                fulfilled.plus(other.fulfilled),
                holdsUntil == null ? other.holdsUntil : holdsUntil);
    }

    ReservationLine released() {
        return new ReservationLine(itemId, quantity, fulfilled, null);
    }
}
