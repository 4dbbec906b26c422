package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.costing.RunningBooks;
import com.smartsupplypro.ledger.entries.StoredLayers;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.quantity.Balance;
import java.time.Instant;
import lombok.Getter;
import lombok.Setter;
import org.jspecify.annotations.Nullable;

/** One item's books while its entries pass in order. Appending takes one step here, and a replay many. */
final class ItemBooks {
    private final Item item;
    private final RunningBooks books;
    private final BuildCosts builds;

    @Getter
    private final StoredLayers layers;

    @Getter
    @Setter
    private @Nullable Instant lastChange;

    /** From this balance on, which the item has had since {@code lastChange}. */
    ItemBooks(
            Item item,
            Balance balance,
            @Nullable Instant lastChange,
            StoredLayers layers,
            Origins origins,
            BuildCosts builds) {
        this.item = item;
        this.builds = builds;
        this.layers = layers;
        this.lastChange = lastChange;
        books = new RunningBooks(item.getCosting(), balance, layers, origins);
    }

    /** Gives the entry with its figures. It changes nothing if it throws {@link Unsound} or the places refuse. */
    Entry book(Entry entry, PlacePlan plan) {
        boolean recount = entry.fact().partial() && plan != PlacePlan.NONE;
        Fact fact = builds.valued(entry.id(), recount ? entry.fact().against(plan.onHand()) : entry.fact());
        Entry valued = entry.withFact(fact).withFigures(books.figuresOf(fact));
        plan.book(valued);
        books.advance(entry.position(), fact, valued.figures());
        if (fact.build() != null && !fact.isMade()) {
            builds.raise(
                    fact.build().buildId(),
                    entry.figures().value().subtract(valued.figures().value()));
        }
        lastChange = fact.isChangeOfStock() ? entry.time() : lastChange;
        return valued;
    }

    /** Lets the item take over where its entries have brought it. */
    void settle(int newEntries, Instant now) {
        item.settle(books.balance(), lastChange, newEntries, now);
    }
}
