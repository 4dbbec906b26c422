package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.closing.Closings;
import com.smartsupplypro.inventory.books.entries.CountStore;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.EntryStore;
import com.smartsupplypro.inventory.books.entries.LayerStore;
import com.smartsupplypro.inventory.catalog.ItemRepository;
import com.smartsupplypro.time.BusinessCalendar;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.experimental.Accessors;
import org.springframework.stereotype.Component;

/** What a booking works with. Open one only after locking the items, since a booking reads the clock. */
@Component
@Getter
@Accessors(fluent = true)
@RequiredArgsConstructor
public class Ledger {
    private final ItemRepository items;
    private final EntryStore entries;
    private final EntryReader reader;
    private final LayerStore layers;
    private final CountStore counts;
    private final ReturnValidator returns;
    private final Closings closings;
    private final Whereabouts whereabouts;
    private final BusinessCalendar calendar;
    private final StockNews news;

    public ForwardBooking open(int expectedEntries) {
        return new ForwardBooking(this, clerk(expectedEntries), whereabouts.open());
    }

    public Clerk clerk(int expectedEntries) {
        return new Clerk(entries, calendar, expectedEntries);
    }
}
