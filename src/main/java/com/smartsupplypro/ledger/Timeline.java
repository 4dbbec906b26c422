package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a document's entries go in their items' histories. Either way, {@link ItemBooks} books them. */
interface Timeline {

    Instant timeOfMovement(Item item, @Nullable Moment given, long entryId);

    /** For entries that share a time: the latest that any of their items would give. */
    default Instant timeOfAll(Stream<Item> items, @Nullable Moment given, long firstId) {
        return items.distinct()
                .map(item -> timeOfMovement(item, given, firstId))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Or of a write-down. A refusal blames the field. */
    Instant timeOfCount(Item item, @Nullable Moment given, String field);

    /** What the books had in the count's part at that time, as far as they are booked. */
    Quantity onHandAt(Item item, Instant time, Fact count, PlacePlan plan);

    /** Whether the item has lines that are yet to be booked. */
    default boolean hasPending(Item item) {
        return false;
    }

    /** Refuses a return or reversal for what has been returned before, if that is known yet. */
    default void checkLink(Item item, Fact fact) {}

    void add(Item item, Entry draft, PlacePlan plan, Blame blame);

    void amend(StockLine.Amendment line, Blame blame);

    default Entry current(Item item, Entry stored) {
        return stored;
    }

    default void storeSoFar() {}

    Posted finish();
}
