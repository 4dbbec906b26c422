package com.smartsupplypro.exchange.reading;

import org.jspecify.annotations.Nullable;

/** What one of a file's columns stands for, and how that is known. Those of several shops may share a quantity. */
record Meaning(
        Column column,
        Origin origin,
        boolean inverted,
        @Nullable String shop) {
    enum Origin {
        MAPPED,
        SURE,
        GUESSED,
        LOOKALIKE
    }

    Meaning(Column column, Origin origin, boolean inverted) {
        this(column, origin, inverted, null);
    }

    String field() {
        return column.field();
    }

    boolean mustProveItself() {
        return switch (column.trust()) {
            case ALWAYS -> false;
            case UNLESS_GUESSED -> origin == Origin.GUESSED;
            case IF_MAPPED -> origin != Origin.MAPPED;
        };
    }
}
