package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import java.util.List;

public interface Importer {
    /** Its name in the route. */
    String kind();

    List<Column> columns();

    /** Whether a file with this header could be of its kind. */
    boolean suits(Header header);

    /** Whether any faulty row can be left out without making another wrong. */
    default boolean hasIndependentRows() {
        return true;
    }

    /** Reads the rows, without a transaction. What it returns stores them, inside one. With independent rows, it may run again. */
    Runnable read(ImportJob job);
}
