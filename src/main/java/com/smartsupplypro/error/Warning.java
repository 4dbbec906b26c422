package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.util.List;
import java.util.Locale;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** Input that breaks no rule, and is still almost surely a mistake. {@code rows} are an import's first that have it. */
@With
public record Warning(Kind kind, String field, Message message, List<Integer> rows) {
    /** What {@code accept} lets pass. */
    public enum Kind {
        COST_UNUSUAL,
        QUANTITY_UNUSUAL,
        DATE_UNUSUAL,
        LOT_UNFIT,
        DELIVERY_REPEATED,
        COUNT_ABSORBS,
        RESERVATION_OPEN,
        ORDER_COST,
        NAME_SIMILAR,
        UNIT_CHANGED,
        UNIT_IGNORED,
        IMPORT_PRICES,
        PRICE_BELOW_COST;

        public static final String PREFIX = "warning.";

        public String code() {
            return PREFIX + name().toLowerCase(Locale.ROOT).replace('_', '.');
        }

        public Warning in(String field, Message message) {
            return new Warning(this, field, message, List.of());
        }

        public Warning in(String field, String key, @Nullable Object... arguments) {
            return in(field, Message.of(key, arguments));
        }
    }

    /** Moves it into one element of a larger request, such as {@code lines[2]}. */
    public Warning under(String parent) {
        return withField(field.isEmpty() || parent.isEmpty() ? parent + field : parent + "." + field);
    }
}
