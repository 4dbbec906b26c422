package com.smartsupplypro.exchange.exports;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes text, numbers, enums, days, instants and null. */
interface RowWriter {
    void write(List<? extends @Nullable Object> cells) throws IOException;

    /** Not after a failure: half a file must not look whole. */
    void finish() throws IOException;

    default void writeTitles(List<String> titles) throws IOException {
        write(titles);
    }
}
