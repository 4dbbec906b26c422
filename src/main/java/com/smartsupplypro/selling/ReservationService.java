package com.smartsupplypro.selling;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.validation.Valid;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes({"reservation.created", "reservation.updated"})
@RequiredArgsConstructor
public class ReservationService {
    private final ReservationRepository reservations;
    private final ReservationValidator validator;
    private final ReservationQueries queries;
    private final ItemLocks items;
    private final Ledger ledger;
    private final EntryMapper entries;
    private final BusinessCalendar calendar;
    private final Events events;

    /** Lines of one item become one. */
    public ReservationResponse reserve(@Valid ReservationRequest request) {
        Instant expiresAt = validator.checkedExpiry(request.expiresAt());
        LockedItems locked = items.lockNamed(request.lines());
        Map<Long, Quantity> quantities = new LinkedHashMap<>();
        RequestLines<?> holds = new RequestLines<>("lines", request.lines(), "quantity", line -> {
            Item item = locked.get(line, "quantity", line.quantity());
            return new StockLine.Hold(item, quantities.merge(item.getId(), line.quantity(), Quantity::plus));
        });
        ledger.post(holds.toDocument(StockDocument.Timing.APPEND));
        return stored(
                "reservation.created",
                null,
                reservations.save(new Reservation(
                        request.reference(), expiresAt, quantities, CurrentUser.email(), calendar.now())));
    }

    /** Without lines, it sells all that is left. */
    List<EntryResponse> fulfil(String id, @Valid Fulfilment request, ExpectedVersion expected) {
        validator.checkNotEmpty(request.lines());
        Reservation reservation = validator.lockExisting(id, expected);
        validator.checkOpen(reservation);
        List<Fulfilment.FulfilledLine> wanted =
                Objects.requireNonNullElseGet(request.lines(), () -> restOf(reservation));
        LockedItems locked = items.lockNamed(wanted);
        // It may have run out during the wait for its items, and others may have been promised its stock.
        validator.checkOpen(reservation);
        ReservationResponse before = show(reservation);
        RequestLines<?> sales = new RequestLines<>("lines", wanted, "quantity", line -> {
            Item item = locked.get(line, "quantity", line.quantity());
            reservation.fulfil(validator.checkedLine(reservation, item, line), line.quantity());
            return StockLine.Movement.of(
                            item,
                            line.quantity().negate(),
                            Reason.SOLD,
                            null,
                            line.placement().fromReserved())
                    .withReference(reservation.getReference());
        });
        Posted posted = ledger.post(sales.toDocument(StockDocument.Timing.APPEND));
        stored("reservation.updated", before, reservation);
        Elements.forEachWithPath(
                "lines",
                wanted,
                (line, path) -> validator.warnOfEarlier(
                        reservation, locked.get(line), request.lines() == null ? "lines" : path + ".quantity"));
        return entries.toResponses(posted.entries());
    }

    /** One that holds nothing any more stays as it is. */
    void release(String id, ExpectedVersion expected) {
        Reservation reservation = validator.lockExisting(id, expected);
        if (reservation.statusAt(calendar.now()) == ReservationStatus.OPEN) {
            ReservationResponse before = show(reservation);
            reservation.release();
            stored("reservation.updated", before, reservation);
        }
    }

    private ReservationResponse stored(
            String eventType, @Nullable ReservationResponse before, Reservation reservation) {
        reservations.flush();
        ReservationResponse after = show(reservation);
        events.changed(
                eventType,
                after.id(),
                after.reference(),
                Changes.between(before, after),
                after.lines().stream()
                        .map(ReservationResponse.ReservedLine::itemId)
                        .toList());
        return after;
    }

    private ReservationResponse show(Reservation reservation) {
        return queries.show(List.of(reservation)).get(0);
    }

    private static List<Fulfilment.FulfilledLine> restOf(Reservation reservation) {
        return reservation.getLines().stream()
                .filter(line -> !line.left().isZero())
                .map(line -> new Fulfilment.FulfilledLine(
                        Ids.ITEM.format(line.itemId()), null, line.left(), null, null, null))
                .toList();
    }
}
