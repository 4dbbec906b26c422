package com.smartsupplypro.exchange.sheet;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One way to read a file: a sheet of a workbook, or text split at one delimiter. */
public interface Grid {
    /** Null for text. */
    @Nullable
    String sheetName();

    boolean isHidden();

    /** Of text that is neither Unicode nor Western, and whose encoding nobody has named. */
    default @Nullable String guessedEncoding() {
        return null;
    }

    /** Whether a comma in a value could have split it in two. */
    boolean splitsAtCommas();

    /** Whether the last line has no line end, as after a transfer that broke off. */
    boolean endsInsideLine();

    /** Hands over each row that is not empty, until the reader answers false. */
    void scan(Predicate<Line> reader);
}
