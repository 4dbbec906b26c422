package com.smartsupplypro.catalog;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When two barcodes are the same: leading zeros do not count, and a UPC-E equals its long form. */
public final class Barcodes {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,40}");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");
    static final Pattern GTIN = Pattern.compile("\\d{8}|\\d{12,14}");
    private static final int SHORT = 8;

    private Barcodes() {}

    static String key(String barcode) {
        return withoutZeros(Objects.requireNonNullElse(longForm(barcode), barcode));
    }

    /** The barcodes that a scanned or typed code may mean. Eight digits may be a UPC-E as well as a GTIN-8. */
    public static List<String> readingsOf(String code) {
        if (!DIGITS.matcher(code).matches()) {
            return List.of();
        }
        String bare = withoutZeros(code);
        String other = code.length() == SHORT ? bare : "0".repeat(Math.max(0, SHORT - bare.length())) + bare;
        return key(other).equals(key(code)) ? List.of(code) : List.of(code, other);
    }

    public static String[] keysOf(String code) {
        return readingsOf(code).stream().map(Barcodes::key).toArray(String[]::new);
    }

    public static boolean isGtin(String text) {
        return GTIN.matcher(text).matches() && isSound(text);
    }

    static boolean isSound(String barcode) {
        return checkDigitHolds(barcode) || longForm(barcode) != null;
    }

    /** The UPC-A that a UPC-E stands for. Its seventh digit says where zeros were left out. */
    private static @Nullable String longForm(String code) {
        if (code.length() != SHORT
                || code.charAt(0) != '0'
                || !DIGITS.matcher(code).matches()) {
            return null;
        }
        char rule = code.charAt(6);
        String body = switch (rule) {
            case '0', '1', '2' -> code.substring(0, 3) + rule + "0000" + code.substring(3, 6);
            case '3' -> code.substring(0, 4) + "00000" + code.substring(4, 6);
            case '4' -> code.substring(0, 5) + "00000" + code.charAt(5);
            default -> code.substring(0, 6) + "0000" + rule;
        };
        String whole = body + code.charAt(7);
        return checkDigitHolds(whole) ? whole : null;
    }

    // From the right, digits weigh 1, 3, 1, 3 and so on.
    private static boolean checkDigitHolds(String digits) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return sum % 10 == 0;
    }

    private static String withoutZeros(String digits) {
        return LEADING_ZEROS.matcher(digits).replaceFirst("");
    }
}
