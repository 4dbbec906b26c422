package com.smartsupplypro.stock;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.quantity.Quantity;
import java.util.function.UnaryOperator;

/** Leads the ledger's refusal of a line back to the element of the request that asked for it, such as {@code lines[2]}. */
public final class RequestLines {
    private RequestLines() {}

    /** A refusal that names no field is blamed on the one with the quantity. */
    public static void add(StockDocument.Lines lines, StockLine line, String path, String field, Quantity quantity) {
        try {
            lines.add(line, blaming(path, field));
        } catch (BusinessStateException e) {
            throw e.blamingIfNone(field, quantity);
        }
    }

    /** For a refusal that comes only after the last line. Without a field, it blames the whole element. */
    public static UnaryOperator<DomainException> blaming(String path, String field) {
        return refusal -> (field.isEmpty() ? refusal : refusal.blamingIfNone(field, null)).under(path);
    }
}
