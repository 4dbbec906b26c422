package com.smartsupplypro.ledger.document;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.model.Entry;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a feature asks the ledger to post. Its content hands over one line after the other, so a request's first fault is
 * the one that is reported, an import can go on after a refusal, and no file need be held twice.
 */
public record StockDocument(Timing timing, @Nullable String note, int expectedLines, Consumer<Lines> content) {

    public enum Timing {
        /** Each line comes after its item's latest change, and is booked or refused at once. */
        APPEND,
        /** Lines may lie in the past, and only their result must be sound. A revaluation is recorded if the past changes. */
        BACKDATE,
        /** The same, but always recorded, with the note. */
        REVALUE,

        /** The same, and costs may change in closed days. What those would have moved by is booked in the first open one. */
        LATE
    }

    public interface Lines {
        /** A refusal leaves no trace of a line, unless that has several entries. */
        void add(StockLine line, Blame blame);

        default void add(StockLine line) {
            add(line, Blame.NONE);
        }

        /** What the movement of a kit stands for, with the parts locked. Any other stands for itself. */
        List<StockLine.Movement> partsOf(StockLine.Movement line);

        /** The entry with the amendments that the document has given it so far. */
        Entry current(Item item, Entry stored);

        /** Lets a long document free its memory, where it can. What is stored early is not in {@link Posted}. */
        void storeSoFar();
    }

    public static StockDocument of(Timing timing, int expectedLines, Consumer<Lines> content) {
        return new StockDocument(timing, null, expectedLines, content);
    }

    public static StockDocument of(StockLine line) {
        return of(line instanceof StockLine.Amendment ? Timing.REVALUE : Timing.APPEND, 1, lines -> lines.add(line));
    }
}
