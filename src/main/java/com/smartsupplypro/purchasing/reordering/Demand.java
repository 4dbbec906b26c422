package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.quantity.Quantity;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * An item's demand, as its past days suggest it. docs/concepts/reordering.md explains the method.
 *
 * @param lumpiness the variance of a day's demand for each unit of its mean
 * @param evidence how many days the rate rests on
 */
record Demand(double daily, double lumpiness, double evidence) {
    static final int DAYS = 365;
    private static final Demand NONE = new Demand(0, 0, 1);
    private static final double[] RECENT = halvingEvery(14);
    private static final double[] LONG_RUN = halvingEvery(120);
    private static final int YOUNGEST = 7;
    private static final double SALES_TO_TRUST = 8;
    private static final double SHORTEST_PAUSE = 60;

    /** From what was sold on each day up to {@code today}, which is an index. Later days are not read. */
    static Demand of(double[] sold, int today) {
        int first = Math.max(0, today - DAYS + 1);
        while (first <= today && sold[first] <= 0) {
            first++;
        }
        if (first > today) {
            return NONE;
        }
        Sums recent = new Sums();
        Sums longRun = new Sums();
        int saleDays = 0;
        int idle = 0;
        for (int age = Math.max(today - first, YOUNGEST - 1); age >= 0; age--) {
            double units = today - age < first ? 0 : sold[today - age];
            recent.add(units, RECENT[age]);
            longRun.add(units, LONG_RUN[age]);
            if (units > 0) {
                saleDays++;
                idle = age;
            }
        }
        double pause = Math.max(SHORTEST_PAUSE, 2.0 * (today - idle - first + 1) / saleDays);
        double stillSelling = Math.pow(0.5, Math.pow(idle / pause, 4));
        double overdueSale = longRun.units / longRun.saleDays * (1 - longRun.saleDays / longRun.days);
        double lumpiness = Math.max(0, longRun.squares / longRun.units - longRun.units / longRun.days);
        return new Demand(
                stillSelling * (recent.units + overdueSale) / recent.days,
                lumpiness * (1 + SALES_TO_TRUST / longRun.saleDays),
                recent.days * recent.days / recent.squaredDays);
    }

    double within(int days) {
        return daily * days;
    }

    /** What the demand of so many days stays within, with this probability. It is rounded to the nearest quantity that the item can have. */
    Quantity covering(int days, double level, int decimals) {
        double step = Quantity.step(decimals).doubleValue();
        double mean = within(days);
        double scale = lumpiness * (1 + days / evidence);
        double quantile = mean;
        if (mean > 0 && scale > mean * 1e-7) {
            GammaDistribution gamma = GammaDistribution.of(Math.max(mean / scale, 1e-9), scale);
            quantile = gamma.cumulativeProbability(step / 2) >= level ? 0 : gamma.inverseCumulativeProbability(level);
        }
        return Quantity.ofMilli(
                Math.round(quantile / step) * Quantity.step(decimals).milli());
    }

    private static double[] halvingEvery(int days) {
        return IntStream.range(0, DAYS)
                .mapToDouble(age -> Math.pow(0.5, (double) age / days))
                .toArray();
    }

    private static final class Sums {
        double days;
        double squaredDays;
        double saleDays;
        double units;
        double squares;

        void add(double sold, double weight) {
            days += weight;
            squaredDays += weight * weight;
            if (sold > 0) {
                saleDays += weight;
                units += weight * sold;
                squares += weight * sold * sold;
            }
        }
    }
}
