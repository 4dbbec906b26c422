package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.Collection;
import java.util.Set;

/** Keeps the places in step with one booking. Whatever it refuses, it leaves unchanged. */
public interface PlaceKeeper {
    /** Checks all that does not depend on what lies where. */
    Plan plan(Item item, Movement movement);

    Plan plan(Item item, Count count);

    void reverse(Item item, Entry original, Entry reversal);

    void checkCorrection(Item item, Entry stored, Entry wanted);

    /** Takes the item's places back to the start, when it had so much in all. */
    Pass replay(Item item, Position start, Quantity onHand, Collection<Entry> edited, Set<Long> voidedTransfers);

    /** The items must have their ids by now. */
    void write();

    /** The places' side of one entry. */
    interface Plan {
        /** Once the entry has its figures, and before its item has taken them over. */
        void book(Entry entry);

        /** Of a count: what lies in the part that it is about. */
        default Quantity onHand() {
            throw new UnsupportedOperationException();
        }

        /** The same at an earlier position, when the item had so much in all. */
        default Quantity onHandAt(Position position, Quantity whole) {
            throw new UnsupportedOperationException();
        }
    }

    /** The places' side of one item's replay. */
    interface Pass {
        /** Of an item that uses no places. */
        Pass NONE = new Pass() {};

        /** Takes the transfers before it. */
        default void reach(Position position) {}

        /** For an entry that has been booked before. */
        default Plan planOf(Entry entry) {
            return booked -> {};
        }

        /** Takes the remaining transfers. */
        default void finish() {}
    }
}
