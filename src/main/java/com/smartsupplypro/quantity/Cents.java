package com.smartsupplypro.quantity;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

public final class Cents {
    private Cents() {}

    /** Each share is rounded toward zero, and the largest remainders get the cents left, the earlier one first. Some weight must be above 0. */
    public static List<BigDecimal> spread(BigDecimal amount, List<BigDecimal> weights) {
        BigDecimal whole = weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal cents = amount.abs().movePointRight(2);
        List<BigDecimal[]> divisions = weights.stream()
                .map(weight -> cents.multiply(weight).divideAndRemainder(whole))
                .toList();
        long[] shares = divisions.stream()
                .mapToLong(division -> division[0].longValueExact())
                .toArray();
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> divisions.get(i)[1]).reversed())
                .limit(cents.longValueExact() - Arrays.stream(shares).sum())
                .forEach(i -> shares[i]++);
        return Arrays.stream(shares)
                .mapToObj(share -> BigDecimal.valueOf(share * amount.signum(), 2))
                .toList();
    }
}
