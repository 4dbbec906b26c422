package com.smartsupplypro.validation;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the product does to text before it stores, compares or searches it. */
public final class Texts {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]+");
    // Letters that Unicode does not split into a base letter and an accent.
    private static final Map<String, String> PLAIN_LETTERS =
            Map.of("ß", "ss", "ø", "o", "ł", "l", "đ", "d", "æ", "ae", "œ", "oe");

    private Texts() {}

    /** Trimmed and in NFC, or null when nothing is left. */
    public static @Nullable String clean(@Nullable String text) {
        if (text == null) {
            return null;
        }
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? null : Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
    }

    /** Equal for texts that differ only in letter case. Letter by letter, so "Maße" and "Masse" stay apart. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return key.toString();
    }

    public static @Nullable String keyOrNull(@Nullable String text) {
        return text == null ? null : key(text);
    }

    /** Equal for texts that differ only in letter case and accents. */
    public static String searchable(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(key(text), Normalizer.Form.NFD))
                .replaceAll("");
        for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return plain;
    }

    /** Half a surrogate pair counts too: no database can store one. */
    public static boolean hasControlCharacters(String text, boolean allowLineBreaks) {
        return text.codePoints()
                .filter(c -> !(allowLineBreaks && isBreakOrTab(c)))
                .anyMatch(c -> Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE
                        || c == 0xFFFE
                        || c == 0xFFFF);
    }

    private static boolean isBlank(char c) {
        return Character.isSpaceChar(c) || isBreakOrTab(c) || c == 0xFEFF || c == 0x200B;
    }

    private static boolean isBreakOrTab(int c) {
        return c == '\n' || c == '\r' || c == '\t';
    }
}
