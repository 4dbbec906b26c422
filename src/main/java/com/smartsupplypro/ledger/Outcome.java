package com.smartsupplypro.ledger;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.totals.Differences;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.experimental.Accessors;
import org.jspecify.annotations.Nullable;

/** What the replays of one revaluation have come to. */
@Getter
@Accessors(fluent = true)
@RequiredArgsConstructor
final class Outcome {
    private final Differences differences;
    /** The entries that were added or corrected, with their figures. */
    private final Map<Long, Entry> edited = new HashMap<>();

    /** The entries that existed, and now show another change, value or quantity after. */
    private long entriesRevalued;

    /** The items whose values have followed those of others, by id. */
    private final SortedMap<Long, Reached> reached = new TreeMap<>();

    /** When its late entries are, if it has changed any. */
    private @Nullable Instant lateAt;

    record Reached(long entriesRevalued, BigDecimal valueChange) {}

    void noteReached(long itemId, long entries, BigDecimal valueChange) {
        reached.put(itemId, new Reached(entries, valueChange));
    }

    /** Tells whether it counts as revalued. */
    boolean replace(Entry before, Entry after) {
        Figures was = before.figures();
        boolean sameMove = was.moved().equals(after.figures().moved());
        if (!sameMove
                || was.emptiesOrFills() != after.figures().emptiesOrFills()
                || !before.time().equals(after.time())
                || before.fact().reason() != after.fact().reason()) {
            differences.replace(before, after);
        }
        if (!before.sale().equals(after.sale())) {
            differences.noteTime(after.time());
        }
        boolean shows = !sameMove
                || !was.after().quantity().equals(after.figures().after().quantity());
        entriesRevalued += shows ? 1 : 0;
        return shows;
    }

    void noteLate(Instant time) {
        lateAt = time;
    }

    void countRevalued() {
        entriesRevalued++;
    }

    void noteEdited(Entry entry) {
        edited.put(entry.id(), entry);
    }

    Entry resultOf(Entry wanted) {
        return Objects.requireNonNull(edited.get(wanted.id()));
    }
}
