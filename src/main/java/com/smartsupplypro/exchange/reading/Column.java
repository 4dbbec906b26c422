package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.validation.Texts;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A field that a file can fill, and the headers that mean it. A header among the {@code guesses} means it only where
 * no other column does.
 */
public record Column(
        String field,
        Content content,
        Set<String> spellings,
        Set<String> guesses,
        @Nullable Predicate<Object> onlyIfAll) {
    public enum Content {
        TEXT,
        CODE,
        WHOLE_NUMBER,
        QUANTITY,
        AMOUNT,
        DATE,
        COUNTRY,
        REASON,
        YES_OR_NO,
        COSTING,
        CURRENCY
    }

    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]+");

    public static Column of(String field, Content content, String spellings, String guesses) {
        return new Column(field, content, keys(field + "," + spellings), keys(guesses), null);
    }

    /** For a header that other systems use for something else: the column counts only if each of its cells fits. */
    public Column onlyIfAll(Predicate<Object> fit) {
        return new Column(field, content, spellings, guesses, fit);
    }

    /** Equal for words that differ in case, accents, spacing or punctuation. "Stück" and "Stueck" are equal too. */
    static String key(String words) {
        return NOISE.matcher(Texts.searchable(words.replace("#", "no")))
                .replaceAll("")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
    }

    static Set<String> keys(String commaSeparated) {
        return Arrays.stream(StringUtils.tokenizeToStringArray(commaSeparated, ","))
                .map(Column::key)
                .collect(Collectors.toSet());
    }

    boolean isNumeric() {
        return content == Content.WHOLE_NUMBER || content == Content.QUANTITY || content == Content.AMOUNT;
    }
}
