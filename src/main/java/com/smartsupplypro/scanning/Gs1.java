package com.smartsupplypro.scanning;

import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a GS1 element string says about a trade item. */
record Gs1(
        String gtin,
        @Nullable String lot,
        @Nullable LocalDate expiresOn,
        @Nullable String serial,
        @Nullable BigDecimal count,
        @Nullable BigDecimal kilograms) {
    static final String SEPARATOR = "\u001d";

    private static final Pattern BRACKETED = Pattern.compile("\\((\\d{2,4})\\)(.+?)(?=\\(\\d{2,4}\\)|$)");
    // The elements of a fixed length, which need no separator, and then any other.
    private static final Pattern ELEMENT = Pattern.compile(
            "\\G\\x1d*(00\\d{18}|0[1-3]\\d{14}|04\\d{16}|1[1-9]\\d{6}|20\\d\\d|3[1-6]\\d{8}|41\\d{14}|(?!0[0-4]|1[1-9]|20|3[1-6]|41)\\d\\d[^\\x1d]+)\\x1d*");
    private static final Pattern COUNT = Pattern.compile("\\d{1,8}");
    private static final Pattern WEIGHT = Pattern.compile("0([0-5])(\\d{6})");

    /** Empty unless all of the text is sound: half a code would book stock without its lot or its date. */
    static Optional<Gs1> in(String code, LocalDate today) {
        String text = code.startsWith("(")
                ? BRACKETED
                        .matcher(code)
                        .replaceAll(element -> Matcher.quoteReplacement(
                                element.group(1) + element.group(2).strip() + SEPARATOR))
                : code;
        Map<String, String> byStart = new HashMap<>();
        int end = 0;
        for (Matcher element = ELEMENT.matcher(text); element.find(); end = element.end()) {
            String whole = element.group(1);
            // Of the measures that start with 31, only the net weight is wanted.
            if (!whole.startsWith("31") || whole.startsWith("310")) {
                byStart.putIfAbsent(whole.substring(0, 2), whole.substring(2));
            }
        }
        String gtin = byStart.getOrDefault("01", byStart.get("02"));
        String count = byStart.getOrDefault("30", byStart.get("37"));
        if (end < text.length()
                || gtin == null
                || !Barcodes.isGtin(gtin)
                || (count != null && !COUNT.matcher(count).matches())) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Gs1(
                    gtin,
                    byStart.get("10"),
                    dayOf(byStart.getOrDefault("17", byStart.get("15")), today),
                    byStart.get("21"),
                    count == null ? null : new BigDecimal(count),
                    weightOf(byStart.get("31"))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The barcode as it is printed on the goods. */
    String barcode() {
        return gtin.replaceFirst("^0(00000(?=\\d{8}$))?", "");
    }

    /** Its item's match, with what else it says. */
    Match about(Match item) {
        String unit = Texts.key(Objects.toString(item.unit(), "kg"));
        boolean weighed =
                kilograms != null && List.of("kg", "g").contains(unit) && (count == null || item.unit() != null);
        return item.toBuilder()
                .lot(lot)
                .expiresOn(expiresOn)
                .serial(serial)
                .quantity(
                        weighed && kilograms != null
                                ? Amounts.shortest(kilograms.movePointRight(unit.equals("g") ? 3 : 0))
                                : count)
                .weighed(weighed ? true : null)
                .build();
    }

    /** Day 00 is the month's last. The year lies from 49 years before this one to 50 after it. */
    private static @Nullable LocalDate dayOf(@Nullable String digits, LocalDate today) {
        if (digits == null) {
            return null;
        }
        int earliest = today.getYear() - 49;
        YearMonth month = YearMonth.of(
                earliest + Math.floorMod(Integer.parseInt(digits, 0, 2, 10) - earliest, 100),
                Integer.parseInt(digits, 2, 4, 10));
        int day = Integer.parseInt(digits, 4, 6, 10);
        return day == 0 ? month.atEndOfMonth() : month.atDay(day);
    }

    private static @Nullable BigDecimal weightOf(@Nullable String digits) {
        Matcher weight = WEIGHT.matcher(Objects.toString(digits, ""));
        return weight.matches()
                ? new BigDecimal(weight.group(2)).movePointLeft(Integer.parseInt(weight.group(1)))
                : null;
    }
}
