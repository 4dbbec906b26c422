package com.smartsupplypro.ledger.history;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.ledger.places.Allocation;
import com.smartsupplypro.ledger.places.ItemPlaces;
import com.smartsupplypro.ledger.places.Picking;
import com.smartsupplypro.ledger.places.Places;
import com.smartsupplypro.ledger.places.Reach;
import com.smartsupplypro.ledger.places.Step;
import com.smartsupplypro.ledger.places.Wish;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Says where sales would take their stock from, without booking them. */
@Component
@RequiredArgsConstructor
public class Picks {
    private final ItemRepository items;
    private final Places places;
    private final Locations locations;
    private final BusinessCalendar calendar;

    public record Wanted(long itemId, Quantity quantity) {}

    public record Pick(long locationId, LotDetails lot, Quantity quantity) {}

    /** For each in turn, within one snapshot. Together they must be saleable, and their items kept by place. */
    public List<List<Pick>> of(List<Wanted> sales) {
        Set<Long> heldBack = locations.heldBack();
        RowLimit piles = new RowLimit();
        Map<Long, ItemPlaces> byItem = Chunks.forLookup(
                        sales.stream().map(Wanted::itemId).toList())
                .stream()
                .flatMap(ids -> items.readForBooking(ids).stream())
                .collect(Collectors.toMap(Item::getId, item -> places.load(item, piles, new RowLimit())));
        Instant now = calendar.now();
        List<List<Pick>> picks = new ArrayList<>();
        for (Wanted sale : sales) {
            ItemPlaces stock = Objects.requireNonNull(byItem.get(sale.itemId()));
            List<Allocation> lines = new Picking(stock, heldBack::contains)
                    .sell(
                            Wish.of(Reach.WHOLE, sale.quantity()),
                            now,
                            calendar.today(),
                            Quantity.ZERO,
                            calendar.today());
            stock.pass(Step.of(new Position(now, 0), lines));
            picks.add(lines.stream()
                    .map(line -> new Pick(
                            line.spot().location(),
                            stock.lots().get(line.spot().lot()),
                            line.change().negate()))
                    .toList());
        }
        return picks;
    }
}
