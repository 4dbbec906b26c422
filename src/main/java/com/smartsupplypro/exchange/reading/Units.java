package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Scalars;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that files write after quantities. No unit means pieces. */
public final class Units {
    private static final String PIECE = "piece";
    private static final Map<String, String> SPELLINGS = Vocabulary.meanings("unit");
    private static final Set<String> MULTIPLIERS = Vocabulary.keysOf("multiplier");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d)])(\\h*)(\\p{L}{1,14}[²³]?|m[23])\\.?");

    record Measure(String number, @Nullable String unit) {}

    private Units() {}

    public static boolean same(@Nullable String one, @Nullable String other) {
        return meaning(one).equals(meaning(other));
    }

    /** As an item keeps it. */
    public static @Nullable String orNoneForPieces(@Nullable String unit) {
        return same(unit, null) ? null : unit;
    }

    static boolean isKnown(String word) {
        return SPELLINGS.containsValue(meaning(word));
    }

    /** A word that sticks to the number must be a known unit, and not a slip such as 1O. M may be a million. */
    static Measure split(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.length() > Scalars.LONGEST_NUMBER || !parts.matches()) {
            return new Measure(text, null);
        }
        String word = parts.group(3);
        boolean isUnit = parts.group(2).isEmpty()
                ? isKnown(word) && !word.equals("M")
                : !MULTIPLIERS.contains(Vocabulary.key(word)) && !Currencies.isKnown(word);
        return isUnit ? new Measure(parts.group(1), word) : new Measure(text, null);
    }

    private static String meaning(@Nullable String unit) {
        String key = unit == null ? PIECE : Vocabulary.key(unit);
        return SPELLINGS.getOrDefault(key, key);
    }

    public static Message mismatch(String given, @Nullable String kept) {
        return Message.of("import.row.unit", given, kept == null ? Message.of("import.row.unit.pieces") : kept);
    }
}
