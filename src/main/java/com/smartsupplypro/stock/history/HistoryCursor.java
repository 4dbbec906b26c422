package com.smartsupplypro.stock.history;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.Position;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Pattern;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a walk through the history has got to, and which way it goes. */
record HistoryCursor(Position last, boolean rising) {
    static final String FORM = "[ad]-?\\d{1,13}_-?\\d{1,18}";

    record Continuation(
            @Schema(description = "The last page's next, in place of a page's number")
            @Pattern(regexp = FORM, message = "{stock.history.cursor.invalid}")
            @Nullable
            String after) {}

    /** Of a text that has the form. */
    static HistoryCursor parse(String text) {
        String[] parts = text.substring(1).split("_", 2);
        return new HistoryCursor(
                new Position(Instant.ofEpochMilli(Long.parseLong(parts[0])), Long.parseLong(parts[1])),
                text.startsWith("a"));
    }

    /** It has an order of its own, and needs no page's number. */
    Paging continuing(Paging asked) {
        List<String> order = List.of(rising ? "timestamp,asc" : "timestamp,desc");
        boolean sorted = asked.sort() != null && !asked.sort().isEmpty();
        if (asked.offset() > 0 || (sorted && !History.risesInTime(asked).equals(Optional.of(rising)))) {
            throw InvalidRequestException.inField("after", Message.of("stock.history.cursor.order", order.get(0)));
        }
        return new Paging(0, asked.size(), order);
    }

    @Override
    public String toString() {
        return (rising ? "a" : "d") + last.time().toEpochMilli() + "_" + last.id();
    }
}
