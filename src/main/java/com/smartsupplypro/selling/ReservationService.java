package com.smartsupplypro.selling;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.ElementBlame;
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
public class ReservationService implements ItemMerging {
    private final ReservationRepository reservations;
    private final ReservationValidator validator;
    private final ReservationQueries queries;
    private final ItemLocks items;
    private final Ledger ledger;
    private final EntryMapper entries;
    private final BusinessCalendar calendar;
    private final Events events;

    /** Lines of one item become one, and those of a kit become its parts'. */
    public ReservationResponse reserve(@Valid ReservationRequest request) {
        Instant expiresAt = validator.checkedExpiry(request.expiresAt());
        LockedItems locked = items.lockNamed(request.lines());
        Map<Long, Quantity> quantities = new LinkedHashMap<>();
        ledger.post(StockDocument.of(
                StockDocument.Timing.APPEND,
                request.lines().size(),
                lines -> Elements.forEachWithPath("lines", request.lines(), (line, path) -> {
                    for (StockLine.Movement part : lines.partsOf(
                            saleOf(locked.get(line, "quantity", line.quantity()), line.quantity(), Placement.NONE))) {
                        Quantity all = quantities.merge(
                                part.item().getId(), part.change().negate(), Quantity::plus);
                        RequestLines.add(
                                lines, new StockLine.Hold(part.item(), all), line, ElementBlame.of(path, "quantity"));
                    }
                })));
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
        Map<Item, String> fields = new LinkedHashMap<>();
        Posted posted = ledger.post(StockDocument.of(
                StockDocument.Timing.APPEND,
                wanted.size(),
                lines -> Elements.forEachWithPath("lines", wanted, (line, path) -> {
                    StockLine.Movement sale = saleOf(
                                    locked.get(line, "quantity", line.quantity()),
                                    line.quantity(),
                                    line.placement().fromReserved())
                            .withReference(reservation.getReference());
                    for (StockLine.Movement part : lines.partsOf(sale)) {
                        Quantity quantity = part.change().negate();
                        reservation.fulfil(validator.checkedLine(reservation, part.item(), quantity, line), quantity);
                        fields.putIfAbsent(part.item(), request.lines() == null ? "lines" : path + ".quantity");
                    }
                    RequestLines.add(lines, sale, line, ElementBlame.of(path, "quantity"));
                })));
        stored("reservation.updated", before, reservation);
        fields.forEach((item, field) -> validator.warnOfEarlier(reservation, item, field));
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

    private static StockLine.Movement saleOf(Item item, Quantity quantity, Placement placement) {
        return StockLine.Movement.of(item, quantity.negate(), Reason.SOLD, null, placement);
    }

    @Override
    public void merge(Item duplicate, Item survivor) {
        for (Reservation reservation : validator.lockHolding(duplicate.getId())) {
            ReservationResponse before = show(reservation);
            reservation.replaceItem(duplicate.getId(), survivor.getId());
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
