package com.smartsupplypro.exchange.imports;

/** Takes a file's rows into the store. */
public interface Importer {

    /** Whether any faulty row can be left out without making another wrong. */
    default boolean hasIndependentRows() {
        return true;
    }

    /** Reads the rows, without a transaction. What it returns stores them, inside one. With independent rows, it may run again. */
    Runnable read(ImportJob job);
}
