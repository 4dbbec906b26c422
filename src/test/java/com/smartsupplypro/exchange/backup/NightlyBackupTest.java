package com.smartsupplypro.exchange.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Reply;
import com.smartsupplypro.time.BusinessCalendar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NightlyBackupTest {
    private static final String LIST = "/api/admin/backups";
    private static final String BY_HAND = "ssp.backup.look-every=1d";

    @TempDir
    private Path folder;

    @Test
    void twoNodesWriteOneBackupThatRestoresToTheSameAnswers() throws IOException {
        Map<String, String> store = Databases.postgresql();
        Path downloaded = folder.resolve("downloaded.gz");
        String answers;
        try (LocalService first = LocalService.on(store, BY_HAND, "ssp.backup.dir=" + folder.resolve("first"));
                LocalService second = LocalService.on(store, BY_HAND, "ssp.backup.dir=" + folder.resolve("second"))) {
            first.admin()
                    .move(first.admin().item("Bolt", first.admin().supplier("Acme"), "1.10", 7), -2, "SOLD")
                    .is(201);
            answers = answersOf(first);
            List<LocalService> nodes = List.of(first, second);

            Clients.atOnce(6, client -> {
                nodes.get(client % 2).bean(NightlyBackup.class).makeIfDue();
                return client;
            });

            String name = second.admin().get(LIST).text("/0/name");
            assertThat(filesIn(folder)).containsExactly(name);
            assertThat(nodes.stream().flatMap(node -> node.admin().get(LIST).rows("available").stream()))
                    .containsExactlyInAnyOrder("true", "false");
            List<Reply> downloads = nodes.stream()
                    .map(node -> node.admin().get(LIST + "/" + name))
                    .sorted(Comparator.comparing(Reply::status))
                    .toList();
            downloads.get(1).fails(404, "error.not.found.backup");
            Files.write(downloaded, downloads.get(0).is(200).bytes());
        }
        try (LocalService restored =
                LocalService.on(Databases.h2(), "ssp.restore=" + downloaded, "ssp.backup.look-every=200ms")) {
            assertThat(answersOf(restored)).isEqualTo(answers);
            await().until(() -> restored.admin().get(LIST).rows().size() == 1);
        }
    }

    @Test
    void theNewestAreKeptAndAFailureIsShownAndTriedAgain() throws IOException {
        Path backups = Files.createDirectory(folder.resolve("backups"));
        Files.createFile(backups.resolve("smart-supply-pro-2001-01-01T030000Z.ndjson.gz"));
        try (LocalService service = LocalService.on(
                Databases.h2(),
                BY_HAND,
                "ssp.backup.dir=" + backups,
                "ssp.backup.keep=2",
                "ssp.time-zone=Asia/Tokyo")) {
            Api admin = service.admin();
            assertThat(admin.get(LIST + "/status").values("lastGoodAt", "overdue"))
                    .isEqualTo("null false");
            assertThat(admin.get("/actuator/prometheus").body()).contains("ssp_backup_age_seconds +Inf");

            // 18:00 UTC is three at night in Tokyo.
            Stream.of("01T18:00", "01T23:00", "02T17:59", "02T18:00", "03T18:30")
                    .forEach(time -> lookAt("2025-05-" + time + ":00Z", service));
            assertThat(admin.get(LIST).rows("createdAt"))
                    .containsExactly("2025-05-03T18:30:00.000Z", "2025-05-02T18:00:00.000Z");
            assertThat(filesIn(backups)).hasSize(3).contains("smart-supply-pro-2001-01-01T030000Z.ndjson.gz");
            admin.get(LIST + "/status").has("/overdue", true);

            Path inTheWay = Files.createDirectories(backups.resolve("smart-supply-pro-nightly.part/in-the-way"));
            lookAt("2025-05-04T18:00:00Z", service);
            assertThat(admin.get(LIST + "/status").text("/failure")).contains("nightly.part");
            assertThat(filesIn(backups)).hasSize(3);

            Files.delete(inTheWay);
            lookAt("2025-05-04T18:30:00Z", service);
            lookAt("2025-05-04T19:01:00Z", service);
            assertThat(admin.get(LIST + "/status").values("lastGoodAt", "failure"))
                    .isEqualTo("2025-05-04T19:01:00.000Z null");

            service.bean(NightlyBackup.class).makeIfDue();
            admin.get(LIST + "/status").has("/overdue", false);
            assertThat(admin.get("/actuator/prometheus").body()).containsPattern("ssp_backup_age_seconds \\d{1,2}\\.0");
        }
    }

    @Test
    void keepingNoneTurnsThemOff() throws IOException {
        try (LocalService service = LocalService.on(Databases.h2(), "ssp.backup.dir=" + folder, "ssp.backup.keep=0")) {
            service.bean(NightlyBackup.class).makeIfDue();
            assertThat(filesIn(folder)).isEmpty();
            assertThat(service.admin().get(LIST + "/status").values("keep", "overdue"))
                    .isEqualTo("0 false");
        }
    }

    private static void lookAt(String time, LocalService service) {
        service.bean(BusinessCalendar.class).pretend(Instant.parse(time), service.bean(NightlyBackup.class)::makeIfDue);
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }

    private static String answersOf(LocalService service) {
        return Stream.of(
                        "suppliers", "inventory", "stock-history", "users", "analytics/valuation", "admin/ledger-check")
                .map(list -> service.admin().get("/api/" + list).is(200).body())
                .collect(Collectors.joining("\n"));
    }
}
