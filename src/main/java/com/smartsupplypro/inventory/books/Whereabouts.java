package com.smartsupplypro.inventory.books;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Where the books' entries take and put their stock. The books know no more of places than this. */
public interface Whereabouts {
    /** For one booking. It costs nothing for an item that uses no places. */
    PlaceKeeper open();

    /** The entries with their stored allocations. */
    List<EntryResponse> withAllocations(List<EntryResponse> entries);

    /** How much of each item is expired, blocked or reserved. */
    Map<Long, Quantity> unavailable(List<Long> itemIds);

    List<Position> transfersWithin(long itemId, Interval interval);

    /** Reports what is unsound in the places. Gives the time of the last transfer, for each item that has one. */
    Map<Long, Instant> check(Consumer<Message> report);

    /** How many of these entries, from the first on, one answer has room for with their allocations. */
    int fitting(List<Long> entryIds);
}
