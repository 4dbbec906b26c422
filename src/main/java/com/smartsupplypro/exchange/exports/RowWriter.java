package com.smartsupplypro.exchange.exports;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes text, numbers, enums, days, instants and null. */
interface RowWriter {
    void write(List<? extends @Nullable Object> cells) throws IOException;

    /** Not after a failure: half a file must not look whole. */
    void finish() throws IOException;

    /** Lines above the titles, which say what the file is. */
    default void writeHeading(List<? extends List<?>> lines) throws IOException {
        for (List<?> line : lines) {
            write(line);
        }
        write(List.of());
    }

    /** What follows is for people alone. False where the format has no place for it that programs would pass over. */
    default boolean beginAppendix(String name) throws IOException {
        return false;
    }

    default void writeTitles(List<String> titles) throws IOException {
        write(titles);
    }
}
