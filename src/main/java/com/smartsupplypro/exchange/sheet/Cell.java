package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.InvalidRequestException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A cell that is not empty, before anybody knows which field it is for. */
public sealed interface Cell {
    String shown();

    /** A refusal whose message quotes this cell. */
    default InvalidRequestException refusal(String key) {
        return InvalidRequestException.businessRuleViolation(key, shown());
    }

    /** Text that may stand for a number or a date. Where it is {@code literal}, it was marked as being just text. */
    record Typed(String shown, boolean literal) implements Cell {}

    /** A workbook's number. It is a date if its format says so. */
    record Numeric(
            BigDecimal value, String format, @Nullable LocalDateTime date) implements Cell {
        @Override
        public String shown() {
            return date == null ? value.toPlainString() : date.toString();
        }
    }

    /** An error such as #N/A, or a formula that was never computed. */
    record Broken(String shown) implements Cell {}

    /** NULL, as database tools write it. It fills its place in the row, and means nothing. */
    record Absent() implements Cell {
        @Override
        public String shown() {
            return "NULL";
        }
    }
}
