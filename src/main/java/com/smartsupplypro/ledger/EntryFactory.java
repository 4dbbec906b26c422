package com.smartsupplypro.ledger;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.model.Deferred;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Makes the new entries of one document, with its time, its user and its ids. */
final class EntryFactory {
    private static final int MOST_IDS_AT_ONCE = 2000;

    private final EntryStore store;
    private final BusinessCalendar calendar;
    private final int idsAtOnce;
    private final Instant now;
    private final Deque<Long> ids = new ArrayDeque<>();

    EntryFactory(EntryStore store, BusinessCalendar calendar, int expectedEntries) {
        this.store = store;
        this.calendar = calendar;
        idsAtOnce = Math.max(1, Math.min(expectedEntries, MOST_IDS_AT_ONCE));
        now = calendar.now();
    }

    Instant now() {
        return now;
    }

    long nextId() {
        if (ids.isEmpty()) {
            ids.addAll(store.newIds(idsAtOnce));
        }
        return ids.removeFirst();
    }

    /** Ids that were drawn before an item was locked may be lower than those of its last entries. */
    void dropIds() {
        ids.clear();
    }

    Entry draft(long id, Item item, Instant time, Fact fact, @Nullable String reference, @Nullable String note) {
        return new Entry(
                id,
                time,
                false,
                false,
                fact,
                Figures.NONE,
                Deferred.NONE,
                new Entry.Source(Entry.Source.supplierOf(item), reference, note, CurrentUser.email(), now, null),
                Sale.NONE);
    }

    Entry draftOfNow(Item item, Fact fact, @Nullable String reference) {
        return draft(nextId(), item, item.notBeforeLastMove(now), fact, reference, null);
    }

    /** A count of a whole day is at its end. Today's is now, and an instant after any movement, so that one more fits in. */
    Instant timeOfCount(Item item, @Nullable Moment given) {
        if (given == null) {
            return item.notBeforeLastMove(now);
        } else if (given.hasTime()) {
            return calendar.startOf(given);
        }
        return given.date().isBefore(calendar.dayOf(now))
                ? calendar.endOf(given.date())
                : item.notBeforeLastMove(now.minusMillis(1)).plusMillis(1);
    }
}
