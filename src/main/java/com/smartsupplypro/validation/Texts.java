package com.smartsupplypro.validation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the product does to text before it stores, compares or searches it. */
public final class Texts {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]+");
    // Letters that Unicode does not split into a base letter and an accent.
    private static final Map<String, String> PLAIN_LETTERS =
            Map.of("ß", "ss", "ø", "o", "ł", "l", "đ", "d", "æ", "ae", "œ", "oe");

    // Direction marks, the soft hyphen and spaces without width. The two joiners change how letters look, and count.
    private static final Pattern INVISIBLE = Pattern.compile(
            "[\\u00ad\\u061c\\u180e\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufeff]+");
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");
    private static final Pattern SPACES = Pattern.compile("\\p{Z}+");
    private static final Pattern HYPHENS = Pattern.compile("[\\u2010\\u2011]");

    private Texts() {}

    /** Trimmed and in NFC, or null when nothing is left to see. */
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
        String trimmed = text.substring(start, end);
        return asSeen(trimmed).isEmpty() ? null : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
    }

    /** Equal for names and codes that look the same, or differ only in letter case. */
    public static String key(String text) {
        return caseless(asSeen(text));
    }

    /** Equal for email addresses that differ only in the case of A to Z. Any wider folding lets one pass for another. */
    public static String identity(String email) {
        char[] letters = email.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < 0x80 ? Character.toLowerCase(letters[i]) : letters[i];
        }
        return new String(letters);
    }

    /** Letter by letter, so "Maße" and "Masse" stay apart. */
    public static String caseless(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        StringBuilder key = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return key.toString();
    }

    public static @Nullable String keyOrNull(@Nullable String text) {
        return text == null ? null : key(text);
    }

    /** Equal for texts that have one {@link #key}, or differ from that only in accents. */
    public static String searchable(String text) {
        if (isAscii(text)) {
            return key(text);
        }
        String plain = ACCENTS.matcher(Normalizer.normalize(key(text), Normalizer.Form.NFD))
                .replaceAll("");
        for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return plain;
    }

    /** Equal for words that differ in case, accents, spacing or punctuation. "Stück" and "Stueck" are equal too. */
    public static String spelling(String words) {
        return NOISE.matcher(searchable(
                        Normalizer.normalize(words, Normalizer.Form.NFKC).replace("#", "no")))
                .replaceAll("")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
    }

    /** Sorts M6 before M10: each number comes after its own length. */
    public static String naturalOrder(String name) {
        return NUMBER.matcher(searchable(name))
                .replaceAll(number -> Integer.toString(1000 + number.group(1).length()) + number.group(1));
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

    private static String asSeen(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        String spaced = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(
                HYPHENS.matcher(spaced).replaceAll("-").replaceAll("^ | $", ""), Normalizer.Form.NFC);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    // Spares an import the patterns for nearly all of its cells.
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    private static boolean isBlank(char c) {
        return Character.isSpaceChar(c) || isBreakOrTab(c) || c == 0xFEFF || c == 0x200B;
    }

    private static boolean isBreakOrTab(int c) {
        return c == '\n' || c == '\r' || c == '\t';
    }
}
