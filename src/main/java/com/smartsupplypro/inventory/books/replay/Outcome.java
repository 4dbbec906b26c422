package com.smartsupplypro.inventory.books.replay;

import com.smartsupplypro.inventory.books.costing.Figures;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.books.totals.Differences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.experimental.Accessors;

/** What the replays of one revaluation have come to. */
@Getter
@Accessors(fluent = true)
@RequiredArgsConstructor
final class Outcome {
    private final Differences differences;
    /** The entries that were added or corrected, with their figures. */
    private final Map<Long, Entry> edited = new HashMap<>();
    /** The new entries. They are stored last, in the order of their ids, which suits the indexes. */
    private final List<Posting> added = new ArrayList<>();

    /** The entries that existed, and now show another change, value or quantity after. */
    private long entriesRevalued;

    void replace(Entry before, Entry after) {
        Figures was = before.figures();
        boolean sameMove = was.moved().equals(after.figures().moved());
        if (!sameMove
                || was.emptiesOrFills() != after.figures().emptiesOrFills()
                || !before.time().equals(after.time())
                || before.fact().reason() != after.fact().reason()) {
            differences.replace(before, after);
        }
        if (!sameMove || !was.after().quantity().equals(after.figures().after().quantity())) {
            countRevalued();
        }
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
