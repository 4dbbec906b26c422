package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.usual.UsualFigures;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.validation.Warnings;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What looks like a mistake in an entry, whatever feature asks for it. Its item must be locked. */
@Component
@RequiredArgsConstructor
class EntryWarnings {
    private final Warnings warnings;
    private final UsualFigures usual;
    private final Availability availability;
    private final Kits kits;
    private final BusinessCalendar calendar;

    void check(StockLine.Movement line, Instant time, PlaceBooking places, Blame blame) {
        Item item = line.item();
        if (line.unitCost() != null && line.change().signum() > 0) {
            raise(usual.ofCost(item, line.unitCost(), line.change(), Ids.NONE), blame);
        }
        raise(usual.ofQuantity(item, line.change()), blame);
        checkDay(line.occurredAt(), "occurredAt", blame);
        if (warnings.wants(Warning.Kind.LOT_UNFIT)
                && !line.placement().lotNames().isEmpty()) {
            raise(unfitLot(line, calendar.dayOf(time), places.lotsNamed(item, line.placement())), blame);
        }
        if (warnings.wants(Warning.Kind.RESERVATION_OPEN)
                && line.reason() == Reason.SOLD
                && line.reference() != null
                && item.isPlaced()
                && !line.placement().reserved()) {
            raise(openReservation(item, line.reference()), blame);
        }
    }

    void check(StockLine.Count line, Quantity onHand, Blame blame) {
        raise(usual.ofQuantity(line.item(), line.counted().minus(onHand)), blame);
        checkDay(line.countedAt(), "countedAt", blame);
    }

    /** Only of what it changes. */
    void check(StockLine.Correction line, Blame blame) {
        Entry stored = line.stored();
        Quantity before = stored.figures().change();
        Quantity change = line.counted() == null
                ? Objects.requireNonNullElse(line.change(), before)
                : before.plus(line.counted()
                        .minus(Objects.requireNonNull(stored.fact().counted())));
        if (line.unitCost() != null && line.unitCost().compareTo(stored.fact().priceAtChange()) != 0) {
            raise(usual.ofCost(line.item(), line.unitCost(), change, stored.id()), blame);
        }
        if (line.salePrice() != null
                && Objects.requireNonNullElse(line.reason(), stored.fact().reason()) == Reason.SOLD
                && warnings.wants(Warning.Kind.PRICE_BELOW_COST)) {
            raise(kits.belowCost(line.item(), stored, line.salePrice()), blame);
        }
        if (change.abs().exceeds(before.abs())) {
            raise(
                    usual.ofQuantity(line.item(), change)
                            .map(warning -> warning.withField(line.counted() == null ? "change" : "counted")),
                    blame);
        }
        if (line.occurredAt() != null && !line.occurredAt().date().equals(calendar.dayOf(stored.time()))) {
            checkDay(line.occurredAt(), "occurredAt", blame);
        }
    }

    /** A replay has given the count another difference, for an edit before it. */
    void absorbed(Item item, Entry count, ItemEdits.Edit cause) {
        String field =
                cause.stored() != null ? "" : cause.wanted().fact().counted() == null ? "occurredAt" : "countedAt";
        warnings.raise(cause.blame()
                .apply(Warning.Kind.COUNT_ABSORBS.in(
                        field,
                        "warning.count.absorbs",
                        item.getName(),
                        count.fact().counted(),
                        calendar.dayOf(count.time()))));
    }

    void checkDay(@Nullable Moment given, String field, Blame blame) {
        if (given != null && warnings.wants(Warning.Kind.DATE_UNUSUAL)) {
            LocalDate day = calendar.dayOf(calendar.startOf(given));
            if (day.isBefore(calendar.today().minusYears(1))) {
                warnings.raise(blame.apply(Warning.Kind.DATE_UNUSUAL.in(field, "warning.date.old", day)));
            }
        }
    }

    /** Customers do bring back what is recalled or too old, and writing it off is what should happen to it. */
    private static Optional<Warning> unfitLot(StockLine.Movement line, LocalDate day, List<LotDetails> lots) {
        boolean received = line.change().signum() > 0
                && line.reason() != Reason.RETURNED_BY_CUSTOMER
                && line.reason() != Reason.STOCK_COUNT;
        return lots.stream()
                .filter(lot -> (received || line.reason().isDemand()) && (lot.blocked() || lot.isExpiredOn(day)))
                .findFirst()
                .map(lot -> Warning.Kind.LOT_UNFIT.in(
                        line.placement().lotField(),
                        lot.blocked() ? "warning.lot.blocked" : "warning.lot.expired",
                        line.item().getName(),
                        lot.name(),
                        lot.expiresOn()));
    }

    private record Holds(long itemId) {}

    private Optional<Warning> openReservation(Item item, String reference) {
        return warnings.once(new Holds(item.getId()), () -> availability.holdsOn(item.getId())).stream()
                .filter(hold -> Texts.key(hold.reference()).equals(Texts.key(reference)))
                .findFirst()
                .map(hold -> Warning.Kind.RESERVATION_OPEN.in(
                        "reference", "warning.reservation.open", item.getName(), hold.reference()));
    }

    private void raise(Optional<Warning> finding, Blame blame) {
        finding.ifPresent(warning -> warnings.raise(blame.apply(warning)));
    }
}
