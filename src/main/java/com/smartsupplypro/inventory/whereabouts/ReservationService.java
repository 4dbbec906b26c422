package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.inventory.LockedItems;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.Booking;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.Movement;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.places.reservations.Reservation;
import com.smartsupplypro.inventory.places.reservations.ReservationQueries;
import com.smartsupplypro.inventory.places.reservations.ReservationResponse;
import com.smartsupplypro.inventory.places.reservations.ReservationStatus;
import com.smartsupplypro.inventory.places.reservations.ReservationStore;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@Publishes({"reservation.created", "reservation.updated"})
@RequiredArgsConstructor
public class ReservationService {
    private final StockEditor editor;
    private final Stockroom room;
    private final Ledger ledger;
    private final ReservationStore store;
    private final ReservationValidator validator;
    private final ReservationQueries queries;
    private final BusinessCalendar calendar;
    private final Events events;

    /** The request must have passed its constraints. Lines of one item become one. */
    public ReservationResponse reserve(ReservationRequest request) {
        Instant expiresAt = validator.checkedExpiry(request.expiresAt());
        LockedItems items = editor.lock(request.lines(), List.of());
        Keeper keeper = room.open();
        Map<Long, Quantity> quantities = new LinkedHashMap<>();
        Elements.forEach("lines", request.lines(), line -> {
            Item item = items.get(line);
            item.checkDecimals("quantity", line.quantity());
            Quantity wanted = quantities.merge(item.getId(), line.quantity(), Quantity::plus);
            try {
                keeper.placesOf(item).picking().checkAvailable(wanted, keeper.reservedOf(item), calendar.today());
            } catch (BusinessStateException e) {
                throw e.blaming("quantity", line.quantity());
            }
        });
        ledger.items().flush();
        keeper.write();
        ReservationResponse made = queries.get(
                Ids.RESERVATION.format(store.insert(request.reference(), expiresAt, quantities, calendar.now())));
        publish("reservation.created", null, made);
        return made;
    }

    /** Without lines, it sells all that is left. */
    public List<EntryResponse> fulfil(
            String id, @Nullable List<Fulfilment.FulfilledLine> given, ExpectedVersion expected) {
        validator.checkNotEmpty(given);
        Reservation reservation = store.lock(id);
        expected.check(reservation.version());
        reservation.checkOpen(calendar.now());
        List<Fulfilment.FulfilledLine> lines = given == null ? restOf(reservation) : given;
        LockedItems items = editor.lock(lines, List.of());
        // It may have run out during the wait for its items, and others may have been promised its stock.
        reservation.checkOpen(calendar.now());
        Booking booking = ledger.open(lines.size());
        Elements.forEach("lines", lines, line -> {
            Item item = items.get(line);
            item.checkDecimals("quantity", line.quantity());
            reservation.fulfil(item.getId(), line.quantity(), LockedItems.fieldOf(line));
            try {
                booking.move(
                        item,
                        new Movement(
                                line.quantity().negate(),
                                Reason.SOLD,
                                null,
                                null,
                                reservation.reference(),
                                null,
                                null,
                                line.placement().fromReserved()),
                        "");
            } catch (BusinessStateException e) {
                throw e.blamingIfNone("quantity", line.quantity());
            }
        });
        update(id, reservation);
        return booking.write();
    }

    /** One that holds nothing any more stays as it is. */
    void release(String id, ExpectedVersion expected) {
        Reservation reservation = store.lock(id);
        expected.check(reservation.version());
        if (reservation.statusAt(calendar.now()) == ReservationStatus.OPEN) {
            reservation.release();
            update(id, reservation);
        }
    }

    private void update(String id, Reservation reservation) {
        ReservationResponse before = queries.get(id);
        store.update(reservation);
        publish("reservation.updated", before, queries.get(id));
    }

    private void publish(String type, @Nullable ReservationResponse before, ReservationResponse after) {
        events.changed(
                type,
                after.id(),
                after.reference(),
                Changes.between(before, after),
                after.lines().stream()
                        .map(ReservationResponse.ReservedLine::itemId)
                        .toList());
    }

    private static List<Fulfilment.FulfilledLine> restOf(Reservation reservation) {
        return reservation.lines().entrySet().stream()
                .filter(line -> !line.getValue().left().isZero())
                .map(line -> new Fulfilment.FulfilledLine(
                        Ids.ITEM.format(line.getKey()), null, line.getValue().left(), null, null, null))
                .toList();
    }
}
