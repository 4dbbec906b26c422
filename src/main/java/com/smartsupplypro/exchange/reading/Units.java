package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Scalars;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that files write after quantities. No unit means pieces. */
public final class Units {

    private static final Set<String> MULTIPLIERS = Vocabulary.keysOf("multiplier");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d)])(\\h*)(\\p{L}{1,14}[²³]?|m[23])\\.?");

    record Measure(String number, @Nullable String unit) {}

    private Units() {}

    /** As an item keeps it. */
    public static @Nullable String orNoneForPieces(@Nullable String unit) {
        return UnitNames.same(unit, null) ? null : unit;
    }

    /** A word that sticks to the number must be a known unit, and not a slip such as 1O. M may be a million. */
    static Measure split(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.length() > Scalars.LONGEST_NUMBER || !parts.matches()) {
            return new Measure(text, null);
        }
        String word = parts.group(3);
        boolean isUnit = parts.group(2).isEmpty()
                ? UnitNames.isKnown(word) && !word.equals("M")
                : !MULTIPLIERS.contains(Vocabulary.key(word)) && !Currencies.isKnown(word);
        return isUnit ? new Measure(parts.group(1), word) : new Measure(text, null);
    }

    public static Message mismatch(String given, @Nullable String kept) {
        return Message.of("import.row.unit", given, UnitNames.shown(kept));
    }
}
