package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.entries.LayerStore;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.Places;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Warnings;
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
    private final Warnings doubts;
    private final EntryStore entries;
    private final EntryWriters writers;
    private final EntrySuppliers suppliers;
    private final BuildStore builds;
    private final Kits kits;
    private final MergedItems merges;
    private final LayerStore layers;
    private final ItemRecipes recipes;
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
        LowPrices lowPrices = new LowPrices(doubts);
        EntryWriter writer = writers.open(booking, lowPrices);
        BuildCosts costs = new BuildCosts(builds::outputsOf);
        Timeline timeline = document.timing() == StockDocument.Timing.APPEND
                ? appending.open(factory, writer, costs, amendment -> book(StockDocument.of(amendment), touched))
                : replaying.open(
                        document,
                        factory,
                        new Replays.Context(
                                booking,
                                writer,
                                costs,
                                touched,
                                factory,
                                document.timing() == StockDocument.Timing.LATE));
        Drafts drafts = new Drafts(timeline, factory, booking, validator, warnings, lowPrices, recipes, touched);
        BuildPosting building = new BuildPosting(drafts, timeline, factory, booking, writer, costs, merges, layers);
        KitPosting kitting = new KitPosting(drafts, timeline, factory, writer, lowPrices, kits);
        document.content()
                .accept(new Posting(
                        timeline, factory, booking, writer, validator, warnings, suppliers, drafts, building, kitting,
                        touched));
        return timeline.finish();
    }
}
