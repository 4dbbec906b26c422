package com.smartsupplypro.benchmark;

import java.math.BigDecimal;
import java.util.Locale;

/** Prints each result as a row of a Markdown table. */
final class Results {
    private Results() {}

    static void compareRates(String work, Timing measured, String baselineName, Timing baseline) {
        compare(
                work,
                measured.rate(),
                baselineName + baseline.rate(),
                measured.perSecond() / baseline.perSecond(),
                "≥",
                0.6);
    }

    static void compare(String work, String measured, String baseline, double ratio, String sign, double goal) {
        boolean reached = sign.equals("≥") ? ratio >= goal : ratio <= goal;
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.2f | %s %s%s |%n",
                work,
                measured,
                baseline,
                ratio,
                sign,
                BigDecimal.valueOf(goal).stripTrailingZeros().toPlainString(),
                reached ? "" : ", **missed**");
    }

    static void fact(String work, String measured) {
        System.out.printf("| %s | %s | | | |%n", work, measured);
    }
}
