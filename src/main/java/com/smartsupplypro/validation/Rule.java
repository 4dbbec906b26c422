package com.smartsupplypro.validation;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * One demand on a value. The service checks it, and a JSON Schema states it as {@code keyword: value}. {@code message} is
 * the key of its text.
 */
public record Rule(String keyword, Object value, String message, Predicate<Object> test) {
    public static final String EACH = "items";

    public Rule {
        message = StringUtils.deleteAny(message, "{}");
    }

    public static Rule minimum(Number least, String message) {
        BigDecimal bound = decimal(least);
        return new Rule("minimum", bound, message, given -> decimal(given).compareTo(bound) >= 0);
    }

    public static Rule above(Number tooLow, String message) {
        BigDecimal bound = decimal(tooLow);
        return new Rule(
                "exclusiveMinimum", bound, message, given -> decimal(given).compareTo(bound) > 0);
    }

    public static Rule maximum(Number most, String message) {
        BigDecimal bound = decimal(most);
        return new Rule("maximum", bound, message, given -> decimal(given).compareTo(bound) <= 0);
    }

    public static Rule decimals(int most, String message) {
        return new Rule(
                "multipleOf",
                BigDecimal.ONE.movePointLeft(most),
                message,
                given -> decimal(given).stripTrailingZeros().scale() <= most);
    }

    public static Rule minLength(int least, String message) {
        return new Rule("minLength", least, message, given -> lengthOf(given) >= least);
    }

    public static Rule maxLength(int most, String message) {
        return new Rule("maxLength", most, message, given -> lengthOf(given) <= most);
    }

    public static Rule oneOf(List<?> values, String message) {
        return new Rule("enum", values, message, values::contains);
    }

    /** Of the whole text. It must mean the same in Java and in JavaScript. An empty text counts as none, and so passes. */
    public static Rule pattern(String regex, String message) {
        Pattern compiled = Pattern.compile(regex);
        return new Rule(
                "pattern",
                "^(?:" + regex + ")?$",
                message,
                given -> compiled.matcher((String) given).matches());
    }

    public static Rule withoutControlCharacters(boolean multiline) {
        return withoutControlCharacters(multiline, "validation.text.control.characters");
    }

    private static Rule withoutControlCharacters(boolean multiline, String message) {
        return new Rule(
                "pattern",
                "^[^" + (multiline ? "\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f" : "\\x00-\\x1f") + "\\x7f-\\x9f]*$",
                message,
                given -> !Texts.hasControlCharacters((String) given, multiline));
    }

    /** For a list of texts, of which no two may look the same. */
    public static List<Rule> differentTexts(int longest, String malformed, String repeated) {
        List<Rule> each = List.of(
                minLength(1, malformed), maxLength(longest, malformed), withoutControlCharacters(false, malformed));
        return List.of(
                new Rule(
                        EACH,
                        each,
                        malformed,
                        list -> ((List<?>) list)
                                .stream().allMatch(text -> text != null && firstBroken(each, text) == null)),
                new Rule(
                        "uniqueItems",
                        true,
                        repeated,
                        list -> ((List<?>) list)
                                .stream().map(text -> Texts.key((String) text)).allMatch(new HashSet<>()::add)));
    }

    /** Null if the value keeps them all. */
    public static @Nullable Rule firstBroken(List<Rule> rules, Object value) {
        for (Rule rule : rules) {
            if (!rule.test.test(value)) {
                return rule;
            }
        }
        return null;
    }

    private static BigDecimal decimal(Object number) {
        if (number instanceof Quantity quantity) {
            return quantity.toDecimal();
        }
        return number instanceof BigDecimal exact ? exact : BigDecimal.valueOf(((Number) number).longValue());
    }

    private static int lengthOf(Object text) {
        return ((String) text).codePointCount(0, ((String) text).length());
    }
}
