package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.Places;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.LinkedHashSet;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** The one door through which stock and its value change. */
@Component
@RequiredArgsConstructor
public class Ledger {
    private final ItemRepository items;
    private final Appending appending;
    private final Replaying replaying;
    private final EntryValidator validator;
    private final EntryWarnings warnings;
    private final EntryStore entries;
    private final EntryWriters writers;
    private final EntrySuppliers suppliers;
    private final Places places;
    private final BusinessCalendar calendar;

    /** Within a transaction that has locked the lines' items. Afterwards SQL sees all that the transaction has changed. */
    public Posted post(StockDocument document) {
        Set<Item> touched = new LinkedHashSet<>();
        Posted posted = book(document, touched);
        items.storeBalances(touched);
        return posted;
    }

    private Posted book(StockDocument document, Set<Item> touched) {
        EntryFactory factory = new EntryFactory(entries, calendar, document.expectedLines());
        PlaceBooking booking = places.newBooking();
        EntryWriter writer = writers.open(booking);
        Timeline timeline = document.timing() == StockDocument.Timing.APPEND
                ? appending.open(factory, writer, amendment -> book(StockDocument.of(amendment), touched))
                : replaying.open(document, factory, booking, writer);
        document.content()
                .accept(new Posting(timeline, factory, booking, writer, validator, warnings, suppliers, touched));
        return timeline.finish();
    }
}
