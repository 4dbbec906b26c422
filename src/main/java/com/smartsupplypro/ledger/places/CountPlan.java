package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.Position;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;

/** A new count. With {@code serials}, they are all that was found. */
@RequiredArgsConstructor
final class CountPlan implements PlacePlan {
    private final PlaceBooking booking;
    private final Places store;
    private final Item item;
    private final Reach reach;
    private final List<Long> serials;

    @Override
    public void book(Entry entry) {
        if (item.isPlaced()) {
            ItemPlaces places = booking.placesOf(item);
            Counting counting = new Counting(places, reach, entry.position());
            places.book(
                    serials.isEmpty()
                            ? counting.find(Objects.requireNonNull(entry.fact().counted()), this::spotOfGain)
                            : counting.findSerials(serials));
        }
    }

    @Override
    public Quantity onHand() {
        return booking.placesOf(item).shelves().total(reach);
    }

    @Override
    public Quantity onHandAt(Position position, Quantity whole) {
        ItemPlaces then = store.load(item, null, new RowLimit());
        store.rewind(then, position, whole);
        return then.shelves().total(reach);
    }

    private Spot spotOfGain() {
        if (reach.lot() == null && item.getTracking() != Tracking.NONE) {
            throw Refusals.unnamed(item);
        }
        return reach.spot(item.home());
    }
}
