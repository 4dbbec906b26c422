package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.Places;
import com.smartsupplypro.time.BusinessCalendar;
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
    private final EntryStore entries;
    private final EntryWriters writers;
    private final Places places;
    private final BusinessCalendar calendar;

    /** Within a transaction that has locked the lines' items. Afterwards SQL sees all that the transaction has changed. */
    public Posted post(StockDocument document) {
        EntryFactory factory = new EntryFactory(entries, calendar, document.expectedLines());
        PlaceBooking booking = places.newBooking();
        EntryWriter writer = writers.open(booking);
        Timeline timeline = document.timing() == StockDocument.Timing.APPEND
                ? appending.open(factory, writer)
                : replaying.open(document, factory, booking, writer);
        Posting posting = new Posting(timeline, factory, booking, writer, validator);
        document.content().accept(posting);
        Posted posted = timeline.finish();
        items.storeBalances(posting.getItems());
        return posted;
    }
}
