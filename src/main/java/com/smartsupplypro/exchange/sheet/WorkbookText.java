package com.smartsupplypro.exchange.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook writes some characters as {@code _x000D_}; the library neither does nor undoes that. */
public final class WorkbookText {
    /** Marks our own workbooks, in which every text is meant as it stands. */
    public static final String APPLICATION = "Smart Supply Pro";

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LIKE_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private WorkbookText() {}

    public static String escape(String text) {
        return LIKE_ESCAPE.matcher(text).replaceAll("_x005F_");
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
