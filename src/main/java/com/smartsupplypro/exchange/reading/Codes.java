package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Cell;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/** Codes and texts that a spreadsheet has taken for numbers or dates. */
public final class Codes {
    private static final int EXACT_DIGITS = 15;
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d+");
    private static final String MONTH = "(?:Jan|Feb|Mar|Mär|Mrz|Apr|Ma[iy]|Jun|Jul|Aug|Sep|O[ck]t|Nov|De[cz])";
    private static final Pattern SAVED_DATE = Pattern.compile("\\d\\d?(?:-|\\. )" + MONTH + "|" + MONTH + "[- ]\\d\\d");
    private static final Pattern MASK_PART = Pattern.compile("\"([^\"]*)\"|\\\\(.)|([-/ ()+])|([0#])");
    private static final Pattern DECIMALS = Pattern.compile("[#,0]+\\.(0{1,30})");

    private Codes() {}

    /** {@code untyped} is true in a text file, where a date that was a code looks like any other text. */
    static String read(Cell cell, boolean untyped) {
        if (cell instanceof Cell.Numeric numeric) {
            if (numeric.date() != null) {
                throw cell.refusal("import.cell.turned.into.date");
            }
            if (numeric.value().precision() - numeric.value().scale() > EXACT_DIGITS) {
                throw cell.refusal("import.cell.scientific");
            }
        } else if (cell instanceof Cell.Typed typed && !typed.literal()) {
            if (SCIENTIFIC.matcher(typed.shown()).matches()) {
                throw cell.refusal("import.cell.scientific");
            }
            if (untyped && SAVED_DATE.matcher(typed.shown()).matches()) {
                throw cell.refusal("import.cell.like.date");
            }
        }
        return asShown(cell);
    }

    /** A number is taken as the sheet shows it, so the format 00000 brings its leading zeros back. */
    public static String asShown(Cell cell) {
        if (!(cell instanceof Cell.Numeric numeric)) {
            return cell.shown();
        }
        if (numeric.date() != null || numeric.value().signum() < 0) {
            return cell.shown().replace("T00:00", "");
        }
        String format = StringUtils.substringBefore(numeric.format(), ';');
        if (numeric.value().scale() <= 0) {
            return masked(cell.shown(), format);
        }
        // Whole numbers stay whole: people give barcodes the format 0.00 only to be rid of the exponent.
        Matcher decimals = DECIMALS.matcher(format);
        return decimals.matches()
                ? numeric.value()
                        .setScale(Math.max(
                                numeric.value().scale(), decimals.group(1).length()))
                        .toPlainString()
                : cell.shown();
    }

    /** Fills a format such as "A-"0000 from the right. Its first place takes the digits that are left. */
    private static String masked(String digits, String format) {
        List<MatchResult> parts = MASK_PART.matcher(format).results().toList();
        long places = parts.stream().filter(part -> part.group(4) != null).count();
        if (places == 0
                || parts.stream().mapToInt(part -> part.group().length()).sum() != format.length()) {
            return digits;
        }
        StringBuilder shown = new StringBuilder();
        int left = digits.length();
        for (int i = parts.size() - 1; i >= 0; i--) {
            MatchResult part = parts.get(i);
            if (part.group(4) == null) {
                shown.insert(0, ObjectUtils.firstNonNull(part.group(1), part.group(2), part.group(3)));
            } else {
                int from = --places == 0 ? 0 : Math.max(0, left - 1);
                shown.insert(0, left == 0 ? part.group().replace("#", "") : digits.substring(from, left));
                left = from;
            }
        }
        return shown.toString().strip();
    }
}
