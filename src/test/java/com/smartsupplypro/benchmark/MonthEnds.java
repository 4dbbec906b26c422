package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The reports of month end on the reference set, and a backup with many attachments. */
record MonthEnds(Stores stores) {
    private static final Duration TIME = Duration.ofSeconds(2);
    private static final int FILES = 50;

    void reports() throws Exception {
        Timing replay = Baselines.ofReplay(stores);
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            LocalDate today = LocalDate.now(ZoneOffset.UTC);
            List<Timing> years = Timing.inTurns(
                    List.of("journal", "financial/summary"),
                    report -> service.read(
                            TIME,
                            round -> Report.BASE + report + "?from=" + today.minusDays(365 + round % 300) + "&to="
                                    + today.minusDays(round % 300)));
            compare(
                    "Journal of a year, by day",
                    years.get(0).latency(),
                    "summary " + years.get(1).latency(),
                    years.get(0).median() / years.get(1).median(),
                    "≤",
                    2);
            for (String report : List.of("stock-ageing?sort=older,desc", "unbilled-receipts?sort=receivedAt")) {
                Timing timing =
                        service.read(TIME, round -> Report.BASE + report + "&asOf=" + today.minusDays(round % 60));
                compare(
                        "First page of " + report,
                        timing.latency(),
                        "replay " + replay.seconds(),
                        timing.median() / replay.median(),
                        "≤",
                        1);
            }
        }
    }

    void backup() throws Exception {
        Path file = Files.createTempFile("attachments-", ".ndjson.gz");
        byte[] content = new byte[10 << 20];
        String last = "";
        try {
            try (Subject service = new Subject(stores.create("work", null))) {
                String owner = "/api/suppliers/" + service.api.supplier("Acme") + "/attachments";
                for (int i = 0; i < FILES; i++) {
                    new Random(i).nextBytes(content);
                    last = service.api.post(owner, content).is(201).header("Location");
                }
                Timing writing = Timing.once((client, round) -> service.download("/api/admin/backup", file));
                fact(
                        "Backup with 500 MB of attachments",
                        writing.seconds() + ", " + (Files.size(file) >> 20) + " MB, peak memory "
                                + service.peakMemory());
            }
            Map<String, String> restoring = new HashMap<>(stores.create("work", null));
            restoring.put("ssp.restore", file.toString());
            try (Subject service = new Subject(restoring)) {
                assertThat(Arrays.equals(service.api.get(last).bytes(), content))
                        .isTrue();
                fact("A start with its restore", service.startUp.seconds() + ", peak memory " + service.peakMemory());
            }
        } finally {
            Files.delete(file);
        }
    }
}
