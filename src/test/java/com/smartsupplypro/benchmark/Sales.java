package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;

/** Margins and item performance on the reference set. */
record Sales(Stores stores) {
    private static final Duration TIME = Duration.ofSeconds(1);

    void run() throws Exception {
        Timing replay = Baselines.ofReplay(stores);
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            for (String report : List.of(
                    "margins?by=item&", "margins?by=customer&", "item-performance?", "item-performance?idleDays=30&")) {
                Timing timing = service.read(TIME, yearOf(report));
                compare(
                        "First page of " + report,
                        timing.latency(),
                        "replay " + replay.seconds(),
                        timing.median() / replay.median(),
                        "≤",
                        1);
            }
            fact(
                    "A year's first margins by month after a start",
                    Timing.once((client, round) -> service.api
                                    .get(yearOf("margins?by=month&").apply(0))
                                    .is(200))
                            .seconds());
            service.api.get(yearOf("margins?by=month&").apply(9)).is(200);
            for (String by : List.of("month", "category")) {
                List<Timing> years = Timing.inTurns(
                        List.of("margins?by=" + by + "&", "financial/summary?"),
                        report -> service.read(TIME, yearOf(report)));
                compare(
                        "A year's margins by " + by,
                        years.get(0).latency(),
                        "summary " + years.get(1).latency(),
                        years.get(0).median() / years.get(1).median(),
                        "≤",
                        5);
            }
        }
    }

    private static IntFunction<String> yearOf(String report) {
        return round -> Report.BASE + report + Report.year("from", "to", round);
    }
}
