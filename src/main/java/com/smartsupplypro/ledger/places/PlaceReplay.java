package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;

/** Takes one item's stored steps again. It never picks anew, except for a count that has been given another result. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class PlaceReplay {
    private final ItemPlaces places;
    private final Map<Long, Step> stored;
    private final InternalSteps internal;

    /** Takes the transfers before it. */
    public void reach(Position position) {
        internal.takeBefore(position);
    }

    /** For an entry that has been booked before. */
    public PlacePlan planOf(Entry entry) {
        Step former = stored.get(entry.id());
        return new PlacePlan() {
            @Override
            public void book(Entry valued) {
                if (former == null) {
                    bookUnstored(valued);
                } else if (valued.fact().voided()) {
                    places.forget(former.id());
                } else {
                    places.rebook(
                            former,
                            valued.fact().counted() == null ? moveAgain(former, valued) : countAgain(former, valued));
                }
            }

            @Override
            public Quantity onHand() {
                return former == null ? Quantity.ZERO : places.shelves().total(former.counted());
            }
        };
    }

    /** Takes the remaining transfers. */
    public void finish() {
        internal.takeBefore(Position.LAST);
    }

    /** It gets a stored step only when it comes to touch another spot than the base. */
    private void bookUnstored(Entry entry) {
        Quantity counted = entry.fact().counted();
        if (!entry.fact().isOfGoods()) {
            return;
        }
        Step step = counted == null
                ? Step.atBase(entry.position(), entry.figures().change())
                : new Counting(places, Reach.WHOLE, entry.position()).leave(Map.of(Spot.BASE, counted));
        if (step.lines().stream().allMatch(line -> line.spot().equals(Spot.BASE))) {
            places.pass(step);
        } else {
            places.book(step);
        }
    }

    private static Step moveAgain(Step former, Entry entry) {
        boolean isReversal = entry.fact().reversalOf() != null;
        return Step.of(
                entry.position(),
                former.lines().stream()
                        .map(line -> former.lines().size() == 1
                                ? line.withChange(entry.figures().change())
                                : line)
                        .map(line ->
                                line.change().signum() > 0 && !isReversal ? line.withSince(entry.position()) : line)
                        .toList());
    }

    private Step countAgain(Step former, Entry entry) {
        Counting counting = new Counting(places, former.counted(), entry.position());
        Map<Spot, Quantity> left = new LinkedHashMap<>();
        former.lines().forEach(line -> left.put(line.spot(), Objects.requireNonNull(line.left())));
        Quantity counted = Objects.requireNonNull(entry.fact().counted());
        return counted.equals(Quantity.sum(left.values().stream()))
                ? counting.leave(left)
                : counting.find(counted, () -> spotOfGain(former));
    }

    /** Where the count had its gain or its only stock, and otherwise where a new one would have it. */
    private Spot spotOfGain(Step former) {
        Reach reach = former.counted();
        boolean needsLot = reach.lot() == null && places.item().getTracking() != Tracking.NONE;
        return former.lines().stream()
                .filter(line -> line.change().signum() > 0 || former.lines().size() == 1)
                .filter(line -> !line.change().isZero() || !Quantity.ZERO.equals(line.left()))
                .map(Allocation::spot)
                .findFirst()
                .or(() -> needsLot
                        ? Optional.empty()
                        : Optional.of(reach.spot(places.item().home())))
                .orElseThrow(() -> new BusinessStateException("stock.correction.allocations"));
    }
}
