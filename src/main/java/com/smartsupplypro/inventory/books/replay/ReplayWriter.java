package com.smartsupplypro.inventory.books.replay;

import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.Posting;
import java.util.ArrayList;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Stores what a replay of one item finds, a portion at a time, and tells the totals. */
@RequiredArgsConstructor
final class ReplayWriter {
    static final int ROWS_AT_ONCE = 2000;

    private final Ledger ledger;
    private final long itemId;
    private final Outcome outcome;
    private final List<Entry> revalued = new ArrayList<>();
    private final List<Entry> corrected = new ArrayList<>();

    private final List<Posting> matchedCounts = new ArrayList<>();
    private int newEntries;

    /** An entry whose facts stay. */
    void keep(Entry stored, Entry now) {
        if (!stored.figures().equals(now.figures())) {
            if (!stored.figures().moved().equals(now.figures().moved())) {
                ledger.closings().closedDays().checkOpen(stored.time(), "");
            }
            outcome.replace(stored, now);
            revalued.add(now);
            flushIfFull();
        }
    }

    void keepMatchedCount(Entry count) {
        if (!count.figures().change().isZero()) {
            ledger.counts().delete(count.id());
            outcome.countRevalued();
            add(count);
        }
    }

    /** An entry that is new or has new facts. */
    void apply(@Nullable Entry stored, Entry now) {
        outcome.noteEdited(now);
        if (stored != null) {
            outcome.replace(stored, now);
            corrected.add(now);
        } else if (now.figures().change().isZero()) {
            matchedCounts.add(new Posting(itemId, now));
        } else {
            add(now);
        }
    }

    /** Tells how many entries the item has gained. */
    int finish() {
        flush();
        ledger.entries().updateFacts(corrected);
        ledger.counts().insert(matchedCounts);
        return newEntries;
    }

    private void add(Entry entry) {
        outcome.differences().add(entry);
        outcome.added().add(new Posting(itemId, entry));
        newEntries++;
    }

    private void flushIfFull() {
        if (revalued.size() >= ROWS_AT_ONCE) {
            flush();
        }
    }

    private void flush() {
        ledger.entries().updateFigures(revalued);

        revalued.clear();
    }
}
