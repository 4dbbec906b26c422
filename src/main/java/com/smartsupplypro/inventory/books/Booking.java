package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.catalog.Item;
import java.util.List;

/**
 * Takes movements and counts of locked items, and stores them in the running transaction. A {@code path} says where the
 * request has one, for a refusal that comes only with {@link #write}.
 */
public interface Booking {
    void move(Item item, Movement movement, String path);

    void count(Item item, Count count, String path);

    /** Lets a long booking free its memory as it proceeds, where it can. */
    void storeSoFar();

    /** Gives the new entries in the order in which they were asked for, since the last {@link #storeSoFar}. */
    List<EntryResponse> write();
}
