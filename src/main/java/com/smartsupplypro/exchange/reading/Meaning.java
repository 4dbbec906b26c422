package com.smartsupplypro.exchange.reading;

/** What one of a file's columns stands for, and how that is known. */
record Meaning(Column column, Origin origin, boolean inverted) {
    enum Origin {
        MAPPED,
        SURE,
        GUESSED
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
