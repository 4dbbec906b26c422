package com.smartsupplypro.stock;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.validation.Elements;
import java.util.List;
import java.util.function.Function;
import org.springframework.beans.DirectFieldAccessor;

/**
 * A list in a request, as lines for the ledger. A refusal blames the element by its path, such as {@code lines[2]}, and
 * if it names no field, the {@code field} with the quantity.
 */
public record RequestLines<T extends Record>(
        String list, List<T> elements, String field, Function<T, StockLine> lineOf) {

    public StockDocument toDocument(StockDocument.Timing timing) {
        return StockDocument.of(timing, elements.size(), this::addTo);
    }

    public void addTo(StockDocument.Lines lines) {
        Elements.forEachWithPath(list, elements, (element, path) -> add(lines, element, path));
    }

    /** For an element whose refusal the caller puts under its path. */
    public void add(StockDocument.Lines lines, T element, String path) {
        add(lines, lineOf.apply(element), element, path, field);
    }

    /** The same for one of an element's several lines. */
    public static void add(StockDocument.Lines lines, StockLine line, Record element, String path, String field) {
        try {
            lines.add(line, blaming(path, field));
        } catch (BusinessStateException e) {
            // A count may be refused for any of what it names.
            throw line instanceof StockLine.Count
                    ? e
                    : e.blamingIfNone(field, new DirectFieldAccessor(element).getPropertyValue(field));
        }
    }

    /** Without a field, it blames the whole element. */
    public static Blame blaming(String path, String field) {
        return refusal -> (field.isEmpty() ? refusal : refusal.blamingIfNone(field, null)).under(path);
    }
}
