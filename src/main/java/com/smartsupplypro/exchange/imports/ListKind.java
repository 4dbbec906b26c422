package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import java.util.List;

/** A kind of file. Their order is that in which they are preferred for a file that suits several. */
public interface ListKind extends Importer {
    /** Its name in the route. */
    String kind();

    List<Column> columns();

    /** Whether a file with this header could be of its kind. */
    boolean suits(Header header);

    /** An option may give the same columns another use. */
    default Importer forOptions(ImportOptions options) {
        return this;
    }
}
