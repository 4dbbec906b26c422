package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.inventory.books.PlaceKeeper;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.Tracking;
import com.smartsupplypro.inventory.places.Counting;
import com.smartsupplypro.inventory.places.ItemPlaces;
import com.smartsupplypro.inventory.places.Places;
import com.smartsupplypro.inventory.places.Reach;
import com.smartsupplypro.inventory.places.Spot;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.Position;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;

/** A new count. With {@code serials}, they are all that was found. */
@RequiredArgsConstructor
final class CountPlan implements PlaceKeeper.Plan {
    private final Keeper keeper;
    private final Places store;
    private final Item item;
    private final Reach reach;
    private final List<Long> serials;

    @Override
    public void book(Entry entry) {
        if (item.isPlaced()) {
            ItemPlaces places = keeper.placesOf(item);
            Counting counting = new Counting(places, reach, entry.position());
            places.book(
                    serials.isEmpty()
                            ? counting.find(Objects.requireNonNull(entry.fact().counted()), this::spotOfGain)
                            : counting.findSerials(serials));
        }
    }

    @Override
    public Quantity onHand() {
        return keeper.placesOf(item).shelves().total(reach);
    }

    @Override
    public Quantity onHandAt(Position position, Quantity whole) {
        ItemPlaces then = store.load(item.getId(), item, null, new RowLimit());
        store.rewind(then, item.getId(), position, whole);
        return then.shelves().total(reach);
    }

    private Spot spotOfGain() {
        if (reach.lot() == null && item.getTracking() != Tracking.NONE) {
            throw PlacementValidator.unnamed(item);
        }
        return reach.spot(item.home());
    }
}
