package com.smartsupplypro.ledger.places;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import lombok.RequiredArgsConstructor;

/** Chooses the spots that stock leaves from. It changes nothing. */
@RequiredArgsConstructor
public final class Picking {
    private final ItemPlaces places;
    /** Asked only where a location can hold stock back. */
    private final LongPredicate quarantined;

    /** For anything but a sale: nothing is held back. */
    public List<Allocation> take(Wish wish, Instant time) {
        return take(wish, time, pile -> false);
    }

    /** For a transfer, which is mostly to where stock is sold. */
    List<Allocation> takeFitFirst(Wish wish, Instant time, LocalDate day) {
        return take(wish, time, pile -> lotOf(pile).blocked() || lotOf(pile).isExpiredOn(day));
    }

    private List<Allocation> take(Wish wish, Instant time, Predicate<Pile> last) {
        List<Allocation> lines = new ArrayList<>();
        wish.parts()
                .forEach((reach, quantity) -> draw(
                        candidates(wish, reach, quantity, time).stream()
                                .sorted(Comparator.comparing(last::test))
                                .toList(),
                        quantity,
                        lines));
        return lines;
    }

    /** {@code reserved} is what must stay available {@code today}. */
    public List<Allocation> sell(Wish wish, Instant time, LocalDate day, Quantity reserved, LocalDate today) {
        List<Allocation> lines = new ArrayList<>();
        List<Pile> held = new ArrayList<>();
        wish.parts().forEach((reach, quantity) -> {
            List<Pile> free = new ArrayList<>();
            for (Pile pile : candidates(wish, reach, quantity, time)) {
                (isBlocked(pile) || (reach.lot() == null && lotOf(pile).isExpiredOn(day)) ? held : free).add(pile);
            }
            draw(free, quantity, lines);
        });
        Quantity ofOthers = reserved.isZero()
                ? Quantity.ZERO
                : freshIn(lines, today)
                        .minus(saleable(today).minus(reserved).atLeast(Quantity.ZERO))
                        .atLeast(Quantity.ZERO);
        Quantity free = Allocation.sum(lines).negate().minus(ofOthers);
        if (wish.quantity().exceeds(free)) {
            throw heldBack(wish.quantity(), free, held, ofOthers.isZero() ? Quantity.ZERO : reserved);
        }
        return lines;
    }

    /** For a new reservation. */
    public void checkAvailable(Quantity wanted, Quantity reserved, LocalDate today) {
        Quantity available = saleable(today).minus(reserved);
        if (wanted.exceeds(available)) {
            throw heldBack(
                    wanted,
                    available.atLeast(Quantity.ZERO),
                    places.shelves()
                            .within(Reach.WHOLE)
                            .filter(pile -> !isSaleable(pile, today))
                            .toList(),
                    reserved);
        }
    }

    private List<Pile> candidates(Wish wish, Reach reach, Quantity quantity, Instant time) {
        List<Pile> piles = places.shelves().within(reach).sorted(order()).toList();
        Quantity onHand = Pile.sum(piles.stream());
        if (quantity.exceeds(onHand)) {
            BusinessStateException shortage =
                    places.refusals().shortage(reach, onHand, quantity, places.timeIfPast(time));
            boolean wrongLot = onHand.isZero() && reach.lot() != null && reach.lot() != LotDetails.NONE.id();
            throw wrongLot
                    ? shortage.blaming(
                            wish.lotField(),
                            places.lots()
                                    .get(Objects.requireNonNull(reach.lot()))
                                    .name())
                    : shortage;
        }
        return piles;
    }

    private Comparator<Pile> order() {
        Long home = places.item().getHomeLocationId();
        return Comparator.comparing((Pile pile) -> pile.spot().lot() != LotDetails.NONE.id())
                .thenComparing(pile -> Objects.requireNonNullElse(lotOf(pile).expiresOn(), LocalDate.MAX))
                .thenComparing(pile -> home == null || pile.spot().location() != home)
                .thenComparing(Pile::since)
                .thenComparing(Pile::spot);
    }

    private static void draw(List<Pile> piles, Quantity wanted, List<Allocation> lines) {
        Quantity missing = wanted;
        for (Iterator<Pile> rest = piles.iterator(); rest.hasNext() && !missing.isZero(); ) {
            Pile pile = rest.next();
            Quantity taken = missing.atMost(pile.quantity());
            lines.add(Allocation.of(pile.spot(), taken.negate(), pile.since()));
            missing = missing.minus(taken);
        }
    }

    private Quantity freshIn(List<Allocation> lines, LocalDate today) {
        return Quantity.sum(lines.stream()
                        .filter(line -> !places.lots().get(line.spot().lot()).isExpiredOn(today))
                        .map(Allocation::change))
                .negate();
    }

    private Quantity saleable(LocalDate today) {
        return Pile.sum(places.shelves().within(Reach.WHOLE).filter(pile -> isSaleable(pile, today)));
    }

    private boolean isSaleable(Pile pile, LocalDate today) {
        return !isBlocked(pile) && !lotOf(pile).isExpiredOn(today);
    }

    private boolean isBlocked(Pile pile) {
        long location = pile.spot().location();
        return lotOf(pile).blocked() || (location != Location.DEFAULT && quarantined.test(location));
    }

    private BusinessStateException heldBack(Quantity wanted, Quantity free, List<Pile> held, Quantity reserved) {
        Quantity blocked = Pile.sum(held.stream().filter(this::isBlocked));
        return places.refusals().heldBack(wanted, free, Pile.sum(held.stream()).minus(blocked), blocked, reserved);
    }

    private LotDetails lotOf(Pile pile) {
        return places.lots().get(pile.spot().lot());
    }
}
