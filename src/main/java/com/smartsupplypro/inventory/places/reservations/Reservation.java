package com.smartsupplypro.inventory.places.reservations;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.experimental.Accessors;
import org.jspecify.annotations.Nullable;

/** Stock that is promised to somebody, item by item. */
@Getter
@Accessors(fluent = true)
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public final class Reservation {
    static final Instant FOREVER = Instant.parse("9999-12-31T00:00:00Z");

    private final long id;
    private final long version;
    private final String reference;
    private final @Nullable Instant expiresAt;
    /** By item, in the order of the request. */
    private final Map<Long, Line> lines;
    /** Never EXPIRED, which only the clock can say. */
    private ReservationStatus state;

    public record Line(Quantity quantity, Quantity fulfilled) {
        public Quantity left() {
            return quantity.minus(fulfilled);
        }
    }

    public ReservationStatus statusAt(Instant now) {
        return state == ReservationStatus.OPEN && expiresAt != null && !now.isBefore(expiresAt)
                ? ReservationStatus.EXPIRED
                : state;
    }

    public void checkOpen(Instant now) {
        if (statusAt(now) != ReservationStatus.OPEN) {
            throw new BusinessStateException("stock.reservation.closed", reference, statusAt(now));
        }
    }

    /** {@code itemField} is where the request names the item. */
    public void fulfil(long itemId, Quantity quantity, String itemField) {
        Line line = lines.get(itemId);
        if (line == null) {
            throw InvalidRequestException.inField(itemField, Message.of("stock.reservation.item.foreign"));
        }
        if (quantity.exceeds(line.left())) {
            throw new BusinessStateException("stock.reservation.too.many", line.left(), quantity)
                    .blaming("quantity", quantity);
        }
        lines.put(itemId, new Line(line.quantity(), line.fulfilled().plus(quantity)));
        if (lines.values().stream().allMatch(each -> each.left().isZero())) {
            state = ReservationStatus.FULFILLED;
        }
    }

    public void release() {
        state = ReservationStatus.RELEASED;
    }

    @Nullable
    Instant holdsUntil(Line line) {
        return state == ReservationStatus.OPEN && !line.left().isZero()
                ? Objects.requireNonNullElse(expiresAt, FOREVER)
                : null;
    }
}
