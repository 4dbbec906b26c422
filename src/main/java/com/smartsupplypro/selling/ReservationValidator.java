package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.ledger.usual.PriceBelowCost;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Warnings;
import java.math.BigDecimal;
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
                .distinct()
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

    void checkQuantity(Item item, Quantity wanted, Quantity fulfilled, BackOrder backOrder) {
        if (fulfilled.exceeds(wanted)) {
            throw new BusinessStateException("selling.reservation.below.fulfilled", item.getName(), fulfilled)
                    .blaming("quantity", wanted);
        } else if (backOrder.isAllowed() && wanted.exceeds(Quantity.MOST)) {
            throw InvalidRequestException.inField(
                    "quantity", Message.of("error.limit.needed", item.getName(), wanted, Quantity.MOST));
        }
    }

    /** By what the goods cost on average today, and by their price where there are none. */
    void warnOfPrice(Item item, ReservationLine line, List<StockLine.Movement> goods, String path) {
        if (line.salePrice() != null && warnings.wants(Warning.Kind.PRICE_BELOW_COST)) {
            BigDecimal cost = goods.stream()
                    .map(part -> part.item().getQuantity().isZero()
                            ? part.change().abs().at(part.item().unitPrice())
                            : part.item().balance().share(part.change().abs()).value())
                    .reduce(Balance.NO_VALUE, BigDecimal::add);
            PriceBelowCost.of(item, line.salePrice(), new Balance(line.left(), cost))
                    .ifPresent(warning -> warnings.raise(warning.under(path)));
        }
    }

    /** Its prices were judged when they were agreed. */
    void acceptPrices() {
        warnings.mute(Warning.Kind.PRICE_BELOW_COST);
    }

    void checkLeft(
            Reservation reservation, Item item, Quantity left, Quantity quantity, Fulfilment.FulfilledLine wanted) {
        if (reservation.getLines().stream().noneMatch(line -> line.itemId() == item.getId())) {
            throw InvalidRequestException.inField(
                    LockedItems.fieldOf(wanted), Message.of("stock.reservation.item.foreign"));
        } else if (quantity.exceeds(left)) {
            throw new BusinessStateException("stock.reservation.too.many", left, quantity)
                    .blaming("quantity", wanted.quantity());
        }
    }

    void checkNamesNoLot(Item kit, Placement placement) {
        if (!placement.lotNames().isEmpty()) {
            throw InvalidRequestException.inField(placement.lotField(), Message.of("stock.kit.lot", kit.getName()));
        }
    }

    void refuseLoosePart(Item part, Quantity quantity) {
        throw new BusinessStateException("selling.reservation.loose.part", part.getName(), quantity)
                .blaming("quantity", quantity);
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
