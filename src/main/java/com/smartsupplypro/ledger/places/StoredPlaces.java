package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Takes one item's stored steps again from nothing, for the ledger check. It holds only a portion of them at a time. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class StoredPlaces {
    private final Iterator<Supplier<Portion>> unread;
    private final Supplier<List<Pile>> storedPiles;
    private final Shelves shelves = new Shelves(List.of());
    private final Deque<Step> due = new ArrayDeque<>();
    private @Nullable ItemLots lots;

    /** Steps in order, and the lots that they name. */
    record Portion(List<Step> steps, ItemLots lots) {}

    /** The next step, unless it comes after this position. It must be taken before another is asked for. */
    public Optional<Step> nextUpTo(Position position) {
        if (due.isEmpty() && unread.hasNext()) {
            Portion portion = unread.next().get();
            due.addAll(portion.steps());
            lots = portion.lots();
        }
        return due.isEmpty() || position.isBefore(due.getFirst().position())
                ? Optional.empty()
                : Optional.of(due.removeFirst());
    }

    /** Tells whether the step is possible, and leaves what was {@code counted}. */
    public boolean take(Step step, @Nullable Quantity counted) {
        step.lines().forEach(shelves::apply);
        return step.lines().stream().allMatch(this::holds)
                && (counted == null || counted.equals(shelves.total(step.counted())));
    }

    public boolean endsInTheStoredPiles() {
        List<Pile> piles = storedPiles.get();
        return shelves.size() == piles.size()
                && piles.stream().allMatch(pile -> shelves.at(pile.spot()).equals(pile.quantity()));
    }

    private boolean holds(Allocation line) {
        Quantity after = shelves.at(line.spot());
        boolean serial = lots != null && lots.get(line.spot().lot()).serial();
        return after.signum() >= 0
                && (line.left() == null || line.left().equals(after))
                && !(serial && shelves.total(new Reach(line.spot().lot(), null)).exceeds(Quantity.of(1)));
    }
}
