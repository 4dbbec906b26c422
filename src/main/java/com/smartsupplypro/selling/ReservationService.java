package com.smartsupplypro.selling;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class ReservationService implements ItemMerging {
    private static final Set<String> SHORTAGES = Set.of("stock.insufficient", "stock.held.back");

    private final ReservationRepository reservations;
    private final ReservationValidator validator;
    private final ReservationMapper mapper;
    private final ReservationQueries queries;
    private final ReservationEvents events;
    private final Deliveries deliveries;
    private final ItemLocks items;
    private final ItemDirectory directory;
    private final Ledger ledger;
    private final EntryMapper entries;
    private final BusinessCalendar calendar;

    public ReservationResponse reserve(@Valid ReservationRequest request, BackOrder backOrder) {
        Instant expiresAt = validator.checkedExpiry(request.expiresAt());
        List<ReservationLine> lines = hold(request.lines(), items.lockNamed(request.lines()), List.of(), backOrder);
        return stored(
                null,
                reservations.save(new Reservation(request, expiresAt, lines, CurrentUser.email(), calendar.now())));
    }

    /** It keeps its place among the reservations. */
    ReservationResponse update(
            String id,
            @Valid ReservationRequest request,
            NamedFields named,
            BackOrder backOrder,
            ExpectedVersion expected) {
        SameId.check(id, request.id());
        Reservation reservation = validator.lockExisting(id, expected);
        expected.check(reservation.getVersion(), request.version(), Reservation.class);
        Instant expiresAt = named.names().contains("expiresAt")
                ? validator.checkedExpiry(request.expiresAt())
                : reservation.getExpiresAt();
        LockedItems locked = items.lockNamed(request.lines());
        validator.checkOpen(reservation);
        ReservationResponse before = show(reservation);
        reservation.revise(
                named.overlay(request, mapper.toRequest(reservation)),
                expiresAt,
                hold(request.lines(), locked, List.copyOf(reservation.getLines()), backOrder));
        return stored(before, reservation);
    }

    /** Without lines, it sells all that is left. */
    public List<EntryResponse> fulfil(String id, @Valid Fulfilment request, ExpectedVersion expected) {
        validator.checkNotEmpty(request.lines());
        Reservation reservation = validator.lockExisting(id, expected);
        validator.checkOpen(reservation);
        List<Fulfilment.FulfilledLine> wanted =
                Objects.requireNonNullElseGet(request.lines(), () -> restOf(reservation));
        List<Long> ofKits = reservation.getLines().stream()
                .filter(line -> line.role() != ReservationLine.Role.ITEM)
                .map(ReservationLine::itemId)
                .toList();
        LockedItems locked = items.lockNamed(wanted, ofKits);
        // It may have run out during the wait for its items, and others may have been promised its stock.
        validator.checkOpen(reservation);
        validator.acceptPrices();
        ReservationResponse before = show(reservation);
        Map<Item, String> paths = new LinkedHashMap<>();
        Posted posted = ledger.post(StockDocument.of(StockDocument.Timing.APPEND, wanted.size(), lines -> {
            Handover handover = new Handover(reservation, items.lockFurther(ofKits), validator, lines);
            Elements.forEachWithPath(
                    "lines",
                    wanted,
                    (line, path) -> handover.add(locked.get(line, "quantity", line.quantity()), line, path));
            handover.finish();
            paths.putAll(handover.getPaths());
        }));
        stored(before, reservation);
        deliveries.add(reservation.getId(), posted.entries());
        paths.forEach((item, path) ->
                validator.warnOfEarlier(reservation, item, request.lines() == null ? "lines" : path + ".quantity"));
        return entries.toResponses(posted.entries());
    }

    /** One that holds nothing any more stays as it is. */
    void release(String id, ExpectedVersion expected) {
        Reservation reservation = validator.lockExisting(id, expected);
        if (reservation.statusAt(calendar.now()) == ReservationStatus.OPEN) {
            ReservationResponse before = show(reservation);
            reservation.release();
            stored(before, reservation);
        }
    }

    @Override
    public void merge(Item duplicate, Item survivor) {
        for (Reservation reservation : validator.lockHolding(duplicate.getId())) {
            ReservationResponse before = show(reservation);
            reservation.replaceItem(duplicate.getId(), survivor.getId());
            stored(before, reservation);
        }
    }

    private List<ReservationLine> hold(
            List<ReservationRequest.WantedLine> wanted,
            LockedItems locked,
            List<ReservationLine> stored,
            BackOrder backOrder) {
        Map<Long, BigDecimal> prices = directory.sellingPricesOf(locked.ids());
        List<ReservationLine> held = new ArrayList<>();
        try {
            ledger.post(StockDocument.of(StockDocument.Timing.APPEND, wanted.size(), lines -> {
                WantedLines order = new WantedLines(stored, prices, backOrder, validator, lines);
                Elements.forEachWithPath(
                        "lines",
                        wanted,
                        (line, path) -> order.add(locked.get(line, "quantity", line.quantity()), line, path));
                held.addAll(order.hold());
            }));
        } catch (BusinessStateException e) {
            throw SHORTAGES.contains(e.reason().key())
                    ? e.curedBy(Remedy.advising("selling.reservation.back.order", "backOrder=true"))
                    : e;
        }
        return held;
    }

    private ReservationResponse stored(@Nullable ReservationResponse before, Reservation reservation) {
        reservations.flush();
        ReservationResponse after = show(reservation);
        events.changed(before, after);
        return after;
    }

    private ReservationResponse show(Reservation reservation) {
        return queries.show(List.of(reservation)).get(0);
    }

    private static List<Fulfilment.FulfilledLine> restOf(Reservation reservation) {
        return reservation.getLines().stream()
                .filter(line ->
                        line.role() != ReservationLine.Role.KIT && !line.left().isZero())
                .map(line -> new Fulfilment.FulfilledLine(
                        Ids.ITEM.format(line.itemId()), null, line.left(), null, null, null))
                .toList();
    }
}
