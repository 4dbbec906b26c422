package com.smartsupplypro.validation;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads one value from its text, the same way in a body, a query and a file. Nothing is rounded or guessed. */
public final class Scalars {
    public static final int LONGEST_NUMBER = 40;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LARGEST_EXPONENT = 100;

    private Scalars() {}

    /** Throws {@link InvalidRequestException} with what was expected. */
    public static Object parse(String text, Class<?> type) {
        try {
            if (type == String.class) {
                return text;
            } else if (type == Integer.class) {
                return toInteger(number(text, type));
            } else if (type == Quantity.class) {
                return toQuantity(number(text, type));
            } else if (type == Long.class) {
                return whole(number(text, type)).longValueExact();
            } else if (type == BigDecimal.class) {
                return number(text, type);
            } else if (type == Moment.class) {
                return Moment.parse(text);
            } else if (type == LocalDate.class) {
                return day(text);
            }
        } catch (ArithmeticException | NumberFormatException e) {
            throw InvalidRequestException.businessRuleViolation("validation.number.range");
        } catch (DateTimeException e) {
            throw expected(type);
        }
        Object[] choices = type == Boolean.class ? new Object[] {true, false} : type.getEnumConstants();
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> expected(type));
    }

    public static int toInteger(BigDecimal number) {
        try {
            return whole(number).intValueExact();
        } catch (ArithmeticException e) {
            throw InvalidRequestException.businessRuleViolation("validation.number.range");
        }
    }

    public static Quantity toQuantity(BigDecimal number) {
        if (number.stripTrailingZeros().scale() > Quantity.DECIMALS) {
            throw expected(Quantity.class);
        }
        // For its range.
        toInteger(number.setScale(0, RoundingMode.DOWN));
        return Quantity.of(number);
    }

    public static InvalidRequestException expected(Class<?> type) {
        if (type.isEnum()) {
            return InvalidRequestException.businessRuleViolation(
                    "validation.type.choice", Listing.of(List.of(type.getEnumConstants())));
        }
        return InvalidRequestException.businessRuleViolation(
                switch (type.getSimpleName()) {
                    case "String" -> "validation.type.text";
                    case "Integer", "Long", "Quantity" -> "validation.type.whole.number";
                    case "BigDecimal" -> "validation.type.number";
                    case "Boolean" -> "validation.type.boolean";
                    case "LocalDate" -> "validation.type.date";
                    case "Moment" -> "validation.type.date.time";
                    case "List" -> "validation.type.list";
                    default -> "validation.type.object";
                });
    }

    private static LocalDate day(String text) {
        Moment moment = Moment.parse(text);
        if (moment.hasTime()) {
            throw expected(LocalDate.class);
        }
        return moment.date();
    }

    private static BigDecimal whole(BigDecimal number) {
        if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            throw expected(Integer.class);
        }
        return number;
    }

    private static BigDecimal number(String text, Class<?> wanted) {
        if (text.length() > LONGEST_NUMBER) {
            throw InvalidRequestException.businessRuleViolation("error.limit.number", LONGEST_NUMBER);
        }
        if (!NUMBER.matcher(text).matches()) {
            throw expected(wanted);
        }
        BigDecimal number = new BigDecimal(text);
        // 1e999999999 is short to write and ruinous to compute with.
        if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
            throw new ArithmeticException("Exponent out of range");
        }
        return number;
    }
}
