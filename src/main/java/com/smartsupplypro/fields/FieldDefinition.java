package com.smartsupplypro.fields;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Rule;
import com.smartsupplypro.validation.Scalars;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.web.schema.Keywords;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one field takes. A stored value is a String, a BigDecimal or a Boolean, and a date is its ISO text. */
public record FieldDefinition(
        long id,
        String key,
        String label,
        FieldType type,
        boolean required,
        boolean unique,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        List<String> choices) {
    /** With its decimals, as exact as a spreadsheet is for a whole number. */
    static final String LARGEST = "999999999999999";

    static final int DECIMALS = 6;

    private static final String PREFIX = "fields.";

    /** What a fault, a change and a file's column call it. */
    public String path() {
        return pathOf(key);
    }

    static String pathOf(String key) {
        return PREFIX + key;
    }

    /** Null for any other path. */
    public static @Nullable String keyIn(String path) {
        return path.startsWith(PREFIX) ? path.substring(PREFIX.length()) : null;
    }

    /** The value as it is stored. Throws {@link InvalidRequestException} with what is wrong with it. */
    Object checked(Object given) {
        Object value = read(given);
        Rule broken = Rule.firstBroken(rules(), value);
        if (broken != null) {
            throw InvalidRequestException.inField(path(), new Message(broken.message(), argumentsOf(broken)));
        }
        return value;
    }

    /** By its type alone. */
    Object read(Object given) {
        Class<?> wanted = type.getJavaType();
        if (!(given instanceof String || wanted.isInstance(given))) {
            throw Scalars.expected(wanted);
        }
        Object value = given instanceof String text ? Scalars.parse(text, wanted) : given;
        return switch (type) {
            case TEXT, BOOLEAN -> value;
            case NUMBER ->
                new BigDecimal(((BigDecimal) value).stripTrailingZeros().toPlainString());
            case DATE -> value.toString();
            case CHOICE ->
                choices.stream()
                        .filter(choice -> keyOf(choice).equals(keyOf(value)))
                        .findFirst()
                        .orElse((String) value);
        };
    }

    /** Equal for the values that a search finds together, and that a unique field takes only once. */
    static String keyOf(Object value) {
        return Texts.key(value.toString());
    }

    Message missing() {
        return Message.of("error.field.required", label);
    }

    /** The same rules, for a schema. */
    Keywords keywords() {
        Keywords keywords = new Keywords()
                .explain("type", Scalars.expected(type.getJavaType()).reason());
        if (type == FieldType.DATE) {
            keywords.explain("format", Scalars.expected(LocalDate.class).reason());
        }
        if (required) {
            keywords.require(missing());
        }
        if (required && type == FieldType.TEXT) {
            keywords.add("minLength", 1, missing());
        }
        rules().forEach(rule -> keywords.add(rule, argumentsOf(rule)));
        return keywords;
    }

    private List<Rule> rules() {
        return switch (type) {
            case TEXT ->
                Stream.concat(
                                Stream.ofNullable(min)
                                        .filter(least -> least.intValue() > 1)
                                        .map(least -> Rule.minLength(least.intValue(), "validation.text.min")),
                                Stream.of(
                                        Rule.maxLength(max == null ? Text.SHORT : max.intValue(), "error.limit.text"),
                                        Rule.withoutControlCharacters(false)))
                        .toList();
            case NUMBER ->
                List.of(
                        Rule.minimum(
                                Objects.requireNonNullElseGet(min, () -> new BigDecimal(LARGEST).negate()),
                                "validation.number.min"),
                        Rule.maximum(
                                Objects.requireNonNullElseGet(max, () -> new BigDecimal(LARGEST)),
                                "validation.number.max"),
                        Rule.decimals(DECIMALS, "validation.type.decimals"));
            case CHOICE -> List.of(Rule.oneOf(choices, "validation.type.choice"));
            case DATE, BOOLEAN -> List.of();
        };
    }

    private Map<String, Object> argumentsOf(Rule rule) {
        return Map.of(
                "value",
                rule.value(),
                "max",
                rule.value(),
                "0",
                type == FieldType.CHOICE ? Listing.of(choices) : DECIMALS);
    }
}
