package com.smartsupplypro.inventory.books;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Figures;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.EntryStore;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Makes the new entries of one booking, with its time, its user and its ids. */
public final class Clerk {
    private static final int MOST_IDS_AT_ONCE = 2000;

    private final EntryStore store;
    private final BusinessCalendar calendar;
    private final int idsAtOnce;
    private final Instant now;
    private final Deque<Long> ids = new ArrayDeque<>();

    Clerk(EntryStore store, BusinessCalendar calendar, int expectedEntries) {
        this.store = store;
        this.calendar = calendar;
        idsAtOnce = Math.max(1, Math.min(expectedEntries, MOST_IDS_AT_ONCE));
        now = calendar.now();
    }

    public Instant now() {
        return now;
    }

    public Entry draft(Item item, Instant time, Fact fact, @Nullable String reference, @Nullable String note) {
        if (ids.isEmpty()) {
            ids.addAll(store.newIds(idsAtOnce));
        }
        return new Entry(
                ids.removeFirst(),
                time,
                false,
                false,
                fact,
                Figures.NONE,
                new Entry.Source(item.getSupplierId(), reference, note, CurrentUser.email(), now));
    }

    /** A count of a whole day is at its end. Today's is now, and an instant after any movement, so that one more fits in. */
    public Instant timeOfCount(Item item, @Nullable Moment given) {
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
