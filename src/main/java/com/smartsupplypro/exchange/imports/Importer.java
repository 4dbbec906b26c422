package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Column;
import java.util.List;

interface Importer {
    List<Column> columns();

    /** Reads the rows, without a transaction. What it returns stores them, inside one. */
    Runnable read(ImportJob job);
}
