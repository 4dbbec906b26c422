package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Warnings;
import java.time.Instant;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ReservationValidator {
    private final ReservationRepository reservations;
    private final HeldRows rows;
    private final Warnings warnings;
    private final Availability availability;
    private final BusinessCalendar calendar;

    @Nullable
    Instant checkedExpiry(@Nullable Moment given) {
        if (given == null) {
            return null;
        }
        Instant time = calendar.endOf(given);
        if (!time.isAfter(calendar.now())) {
            throw InvalidRequestException.inField("expiresAt", Message.of("stock.reservation.expiry.past"));
        }
        return time;
    }

    /** An empty list is more likely a client's mistake than a wish to sell everything. */
    void checkNotEmpty(@Nullable List<?> lines) {
        if (lines != null && lines.isEmpty()) {
            throw InvalidRequestException.inField("lines", Message.of("validation.list.empty"));
        }
    }

    Reservation lockExisting(String id, ExpectedVersion expected) {
        Reservation reservation =
                rows.lockAll("reservation", List.of(Ids.RESERVATION.parse(id)), reservations::findLockedByIdIn).stream()
                        .findFirst()
                        .orElseThrow(() -> Ids.RESERVATION.notFound(id));
        expected.check(reservation.getVersion());
        return reservation;
    }

    /** Those that hold some of the item, which is locked already. */
    List<Reservation> lockHolding(long itemId) {
        List<Long> ids = availability.holdsOn(itemId).stream()
                .map(Availability.Hold::reservationId)
                .toList();
        rows.lockFurther("reservation", ids);
        return Chunks.forLookup(ids).stream()
                .flatMap(some -> reservations.findByIdIn(some).stream())
                .toList();
    }

    void checkOpen(Reservation reservation) {
        ReservationStatus status = reservation.statusAt(calendar.now());
        if (status != ReservationStatus.OPEN) {
            throw new BusinessStateException("stock.reservation.closed", reservation.getReference(), status);
        }
    }

    /** Gives the reservation's line that has so much left of the item. */
    ReservationLine checkedLine(
            Reservation reservation, Item item, Quantity quantity, Fulfilment.FulfilledLine wanted) {
        ReservationLine line = reservation.getLines().stream()
                .filter(each -> each.itemId() == item.getId())
                .findFirst()
                .orElseThrow(() -> InvalidRequestException.inField(
                        LockedItems.fieldOf(wanted), Message.of("stock.reservation.item.foreign")));
        if (quantity.exceeds(line.left())) {
            throw new BusinessStateException("stock.reservation.too.many", line.left(), quantity)
                    .blaming("quantity", wanted.quantity());
        }
        return line;
    }

    /** Once the sale is booked: whether what is left of the item still covers the reservations that came first. */
    void warnOfEarlier(Reservation reservation, Item item, String field) {
        if (!warnings.wants(Warning.Kind.RESERVATION_OPEN)) {
            return;
        }
        List<Availability.Hold> holds = availability.holdsOn(item.getId());
        Quantity left = item.getQuantity()
                .minus(availability.unavailable(List.of(item.getId())).getOrDefault(item.getId(), Quantity.ZERO))
                .plus(Quantity.sum(holds.stream().map(Availability.Hold::quantity)));
        for (Availability.Hold hold : holds.stream()
                .filter(each -> each.reservationId() < reservation.getId())
                .toList()) {
            left = left.minus(hold.quantity());
            if (left.signum() < 0) {
                warnings.raise(Warning.Kind.RESERVATION_OPEN.in(
                        field, "warning.reservation.earlier", item.getName(), hold.reference(), left.negate()));
                return;
            }
        }
    }
}
