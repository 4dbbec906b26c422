package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** The facts that a revaluation adds to one item's history, or changes in it. */
@RequiredArgsConstructor
final class ItemEdits {
    private final Item item;
    private final EntryReader reader;
    private final PlaceBooking places;
    private final BusinessCalendar calendar;
    private final Map<Long, Edit> byId = new LinkedHashMap<>();
    private final NavigableMap<Position, Entry> inOrder = new TreeMap<>();
    private final Map<LocalDate, DayOrder> days = new HashMap<>();
    private final Map<Long, Position> voidedTransfers = new HashMap<>();
    private boolean ofBuild;
    private Position covered = Position.LAST;

    /** A new entry has a {@code plan} in place of {@code stored}.  */
    record Edit(
            @Nullable Entry stored, Entry wanted, @Nullable PlacePlan plan, Blame blame) {}

    Item item() {
        return item;
    }

    void put(Edit edit) {
        Entry wanted = edit.wanted();
        Edit earlier = byId.put(wanted.id(), edit);
        if (earlier != null) {
            inOrder.remove(earlier.wanted().position());
        }
        inOrder.put(wanted.position(), wanted);
        if (edit.stored() != null) {
            days.clear();
        }
        Optional.ofNullable(days.get(calendar.dayOf(wanted.time())))
                .ifPresent(day -> day.note(wanted.position(), wanted.wholeDay()));
    }

    void voidTransfer(Position position) {
        voidedTransfers.put(position.id(), position);
        days.clear();
    }

    Set<Long> voidedTransfers() {
        return voidedTransfers.keySet();
    }

    /** Otherwise the item is only reached by what changes in others. */
    boolean hasFacts() {
        return !byId.isEmpty() || !voidedTransfers.isEmpty() || covered.equals(Position.FIRST);
    }

    boolean isEmpty() {
        return byId.isEmpty() && voidedTransfers.isEmpty() && covered.equals(Position.LAST);
    }

    /** Then the values of other items may depend on it, although no stored build says so. */
    boolean touchesBuild() {
        return ofBuild || all().stream().anyMatch(edit -> edit.wanted().fact().build() != null);
    }

    /** Then no quantity moves, so the places stay as they are. */
    boolean changesOnlyValue() {
        return voidedTransfers.isEmpty()
                && all().stream()
                        .allMatch(edit -> edit.stored() != null && edit.stored().movesLike(edit.wanted()));
    }

    /** Another cost or other shares are on their way to this output. */
    void coverOutput(Entry output) {
        ofBuild = true;
        coverFrom(output.position());
    }

    /** Values may change from there on, although no fact does. */
    void coverFrom(Position position) {
        covered = ObjectUtils.min(covered, position);
    }

    @Nullable
    Edit of(long entryId) {
        return byId.get(entryId);
    }

    Collection<Edit> all() {
        return byId.values();
    }

    NavigableMap<Position, Entry> inOrder() {
        return new TreeMap<>(inOrder);
    }

    /** Nothing before it changes. {@link Position#LAST} while it is empty. */
    Position start() {
        return Stream.concat(
                        voidedTransfers.values().stream(),
                        all().stream()
                                .flatMap(edit -> Stream.of(edit.stored(), edit.wanted()))
                                .filter(Objects::nonNull)
                                .map(Entry::position))
                .reduce(covered, ObjectUtils::min);
    }

    /** After everything else, the entries that are yet to be stored included. */
    Instant notBeforeLast(Instant now) {
        return item.notBeforeLastMove(
                inOrder.isEmpty()
                        ? now
                        : Collections.max(List.of(now, inOrder.lastKey().time())));
    }

    Instant timeOf(Moment given, long entryId) {
        return given.hasTime()
                ? calendar.startOf(given)
                : days.computeIfAbsent(given.date(), this::orderOf).timeFor(entryId);
    }

    private DayOrder orderOf(LocalDate date) {
        Interval day = calendar.days(date, date);
        DayOrder order = new DayOrder(day);
        Instant lastMove = item.getLastMovedAt();
        if (lastMove != null && !lastMove.isBefore(day.from())) {
            reader.marksWithin(item.getId(), day).stream()
                    .filter(mark -> !byId.containsKey(mark.position().id()))
                    .forEach(mark -> order.note(mark.position(), mark.wholeDay()));
            places.transfersWithin(item, day).stream()
                    .filter(transfer -> !voidedTransfers.containsKey(transfer.id()))
                    .forEach(transfer -> order.note(transfer, false));
        }
        inOrder.subMap(new Position(day.from(), 0), new Position(day.until(), 0)).values().stream()
                .filter(entry -> entry.fact().isChangeOfStock())
                .forEach(entry -> order.note(entry.position(), entry.wholeDay()));
        return order;
    }
}
