package com.smartsupplypro.purchasing.reordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemandTest {
    private static final int TODAY = 364;
    private static final int LEAD_TIME = 14;
    private static final Map<String, ToDoubleFunction<Random>> KINDS = Map.of(
            "steady",
                    random ->
                            random.doubles(100).filter(chance -> chance < 0.05).count(),
            "lumpy", random -> random.nextDouble() < 0.1 ? Math.ceil(-10 * Math.log(1 - random.nextDouble())) : 0,
            "rare", random -> random.nextDouble() < 0.02 ? 1 + random.nextInt(3) : 0);

    // Rare demand is 0 in three of four lead times, and then takes whole steps.
    @ParameterizedTest
    @CsvSource({
        "steady, 0.8, 0.04",
        "steady, 0.95, 0.02",
        "steady, 0.99, 0.01",
        "lumpy, 0.8, 0.04",
        "lumpy, 0.95, 0.03",
        "lumpy, 0.99, 0.01",
        "rare, 0.8, 0.08",
        "rare, 0.95, 0.03"
    })
    void coverageIsNearTheLevel(String kind, double level, double tolerance) {
        Random random = new Random(1);

        double covered = Stream.generate(() -> sales(kind, random))
                .limit(1500)
                .mapToInt(sold ->
                        Arrays.stream(sold, TODAY + 1, sold.length).sum() <= point(sold, LEAD_TIME, level) ? 1 : 0)
                .average()
                .orElseThrow();

        assertThat(covered).isCloseTo(level, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"steady", "lumpy", "rare"})
    void thePointRisesWithLevelAndLeadTime(String kind) {
        Random random = new Random(2);
        for (int item = 0; item < 50; item++) {
            double[] sold = sales(kind, random);
            assertThat(Stream.of(0.5, 0.8, 0.95, 0.99, 0.999).map(level -> point(sold, LEAD_TIME, level)))
                    .isSorted();
            assertThat(Stream.of(0, 1, 7, 30, 365).map(days -> point(sold, days, 0.95)))
                    .isSorted()
                    .startsWith(0.0)
                    .satisfies(points -> assertThat(kind.equals("rare") || points.get(4) > points.get(2))
                            .isTrue());
        }
    }

    @Test
    void evenDemandNeedsNoSafetyStock() {
        assertThat(point(tenADay(0, 365), LEAD_TIME, 0.99)).isEqualTo(140);
    }

    @Test
    void aNewItemIsNotAveragedWithTheDaysBeforeIt() {
        assertThat(Demand.of(tenADay(0, 10), TODAY).daily()).isCloseTo(10, within(0.01));
    }

    @Test
    void anItemThatStopsSellingFadesToNothing() {
        assertThat(Stream.of(90, 60, 30, 0).map(idle -> point(tenADay(idle, 365), LEAD_TIME, 0.95)))
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0.0);
    }

    private static double[] tenADay(int idle, int age) {
        return IntStream.rangeClosed(0, TODAY)
                .mapToDouble(day -> TODAY - day >= idle && TODAY - day < age ? 10 : 0)
                .toArray();
    }

    private static double[] sales(String kind, Random random) {
        return IntStream.rangeClosed(0, TODAY + LEAD_TIME)
                .mapToDouble(day -> KINDS.get(kind).applyAsDouble(random))
                .toArray();
    }

    private static double point(double[] sold, int days, double level) {
        return Demand.of(sold, TODAY).covering(days, level, 0).doubleValue();
    }
}
