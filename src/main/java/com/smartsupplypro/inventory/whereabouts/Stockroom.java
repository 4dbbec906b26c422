package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.Whereabouts;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.places.Availability;
import com.smartsupplypro.inventory.places.Places;
import com.smartsupplypro.inventory.places.StepLines;
import com.smartsupplypro.inventory.places.locations.Locations;
import com.smartsupplypro.inventory.places.reservations.ReservationStore;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.experimental.Accessors;
import org.springframework.stereotype.Component;

/** What a keeper works with. */
@Component
@Getter(AccessLevel.PACKAGE)
@Accessors(fluent = true)
@RequiredArgsConstructor
class Stockroom implements Whereabouts {
    private final Places places;
    private final Locations locations;
    private final ReservationStore reservations;
    private final EntryReader entries;
    private final PlacementValidator validator;
    private final StepLines lines;
    private final PlacesCheck check;
    private final Availability availability;
    private final BusinessCalendar calendar;

    @Override
    public Keeper open() {
        return new Keeper(this);
    }

    @Override
    public List<EntryResponse> withAllocations(List<EntryResponse> shown) {
        Map<Long, List<StepLines.Moved>> moved = lines.of(
                shown.stream().map(entry -> Ids.ENTRY.parse(entry.id())).toList());
        return shown.stream()
                .map(entry -> Optional.ofNullable(moved.get(Ids.ENTRY.parse(entry.id())))
                        .map(own -> entry.withAllocations(own.stream()
                                .map(line -> EntryResponse.EntryAllocation.of(
                                        line.locationId(), line.lot(), line.change(), entry.change()))
                                .toList()))
                        .orElse(entry))
                .toList();
    }

    @Override
    public Map<Long, Quantity> unavailable(List<Long> itemIds) {
        return availability.unavailable(itemIds);
    }

    @Override
    public List<Position> transfersWithin(long itemId, Interval interval) {
        return places.internalWithin(itemId, interval);
    }

    @Override
    public Map<Long, Instant> check(Consumer<Message> report) {
        return check.run(report);
    }

    @Override
    public int fitting(List<Long> entryIds) {
        return lines.fitting(entryIds);
    }
}
