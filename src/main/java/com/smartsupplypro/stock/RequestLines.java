package com.smartsupplypro.stock;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.validation.Elements;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;

/**
 * A list in a request, as lines for the ledger. A refusal blames the element by its path, such as {@code lines[2]}, and
 * if it names no field, the {@code field} with the quantity.
 */
public record RequestLines<T extends Record>(
        String list,
        List<T> elements,
        String field,
        Function<T, StockLine> lineOf,
        @With @Nullable String timeField) {
    public RequestLines(String list, List<T> elements, String field, Function<T, StockLine> lineOf) {
        this(list, elements, field, lineOf, null);
    }

    public StockDocument toDocument(StockDocument.Timing timing) {
        return StockDocument.of(timing, elements.size(), this::addTo);
    }

    public void addTo(StockDocument.Lines lines) {
        Elements.forEachWithPath(list, elements, (element, path) -> add(lines, element, path));
    }

    /** For an element whose refusal the caller puts under its path. */
    public void add(StockDocument.Lines lines, T element, String path) {
        add(lines, lineOf.apply(element), element, new ElementBlame(path, field, timeField));
    }

    /** The same for one of an element's several lines. */
    public static void add(StockDocument.Lines lines, StockLine line, Record element, ElementBlame blame) {
        String field = blame.field();
        try {
            lines.add(line, blame);
        } catch (BusinessStateException e) {
            // A count may be refused for any of what it names.
            throw line instanceof StockLine.Count
                    ? e
                    : e.blamingIfNone(field, new DirectFieldAccessor(element).getPropertyValue(field));
        }
    }

    /** For bookings whose time is this field of the request. */
    public static Posted withTimeIn(String field, Supplier<Posted> posting) {
        try {
            return posting.get();
        } catch (BusinessStateException e) {
            throw e.blaming(e.faults().stream()
                    .map(fault -> fault.field().endsWith("occurredAt")
                            ? new FieldFault(field, fault.message(), fault.rejectedValue())
                            : fault)
                    .toList());
        }
    }
}
