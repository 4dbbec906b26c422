package com.smartsupplypro.exchange.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Reply;
import com.zaxxer.hikari.HikariDataSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What was stored with a release opens whole. Each folder under released/ holds a backup and what it must answer. */
@Tag("database")
@ExtendWith(OutputCaptureExtension.class)
class ReleasedStoresTest {
    static Stream<Path> releases() {
        return Stream.of(new File("src/test/released").listFiles()).map(File::toPath);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestores(Path release) throws IOException {
        Map<String, String> settings = new HashMap<>(Databases.ofThisRun());
        settings.put("ssp.restore", release.resolve("backup.ndjson.gz").toString());

        checkAnswers(release, settings);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStoreAtItsMigrationUpgrades(Path release, CapturedOutput log) throws IOException {
        Map<String, String> settings = Databases.ofThisRun();
        ArchiveReader archive = new ArchiveReader(release.resolve("backup.ndjson.gz"), Reply.JSON);
        Archive.Opening opening = archive.read((section, rows) -> {});
        Vendor vendor = settings.containsKey("ssp.data-dir") ? Vendor.H2 : Vendor.POSTGRESQL;
        try (HikariDataSource store = new HikariDataSource()) {
            store.setJdbcUrl(
                    vendor == Vendor.H2
                            ? "jdbc:h2:file:" + settings.get("ssp.data-dir") + "/smart-supply-pro"
                            : settings.get("spring.datasource.url"));
            store.setUsername(settings.getOrDefault("spring.datasource.username", "sa"));
            // The release's own copies of its migrations: if one was edited since, its checksum stops the start below.
            Flyway.configure()
                    .dataSource(store)
                    .placeholders(vendor.placeholders())
                    .locations("filesystem:" + release.resolve("migration"))
                    .load()
                    .migrate();
            JdbcTemplate sql = new JdbcTemplate(store);
            RowLoader loader = new RowLoader(sql);
            loader.continueIdsAfter(opening);
            archive.read(loader::insert);
            sql.update("insert into uncounted_entries select min(id), max(id) from stock_entry where id > 0");
        }
        checkAnswers(release, settings);
        if (release.endsWith("1.0.0")) {
            assertThat(log).contains("so far: insert into new_stock_entry", "The migration is done");
        }
    }

    private static void checkAnswers(Path release, Map<String, String> settings) throws IOException {
        try (LocalService service = LocalService.on(settings)) {
            Api admin = service.admin();
            admin.checkLedger();
            Reply.JSON
                    .readTree(Files.readString(release.resolve("answers.json")))
                    .forEachEntry((address, answer) -> assertHolds(
                            address, answer, admin.get(address).is(200).json()));
            admin.item("Added later", admin.supplier("Added later"), "1", 1);
            if (admin.get("/api/bills").rows().isEmpty()) {
                // Its receipts were billed elsewhere.
                admin.get("/api/books")
                        .has("/billsFrom", admin.get("/api/settings").text("/today"));
                admin.get("/api/analytics/unbilled-receipts").is(200).has("/totalElements", 0);
            }
            admin.put("/api/books", "{'closedThrough':null}").is(200);

            // A replay of the whole history, there and back, must find the release's own figures.
            String before = admin.get("/api/stock-history").rows("value").toString();
            for (JsonNode item : admin.get("/api/inventory")
                    .json()
                    .valueStream()
                    .filter(each -> !each.get("kind").asString().equals("KIT"))
                    .toList()) {
                String own = item.get("costing").asString();
                Stream.of(own.equals("FIFO") ? "AVERAGE" : "FIFO", own)
                        .forEach(costing -> admin.put(
                                        "/api/inventory/" + item.get("id").asString() + "?revalue=true",
                                        ((ObjectNode) item)
                                                .put("costing", costing)
                                                .without("version"))
                                .is(200));
            }
            assertThat(admin.get("/api/stock-history").rows("value")).hasToString(before);
            admin.checkLedger();
        }
    }

    // Later versions may add fields.
    private static void assertHolds(String place, JsonNode released, JsonNode current) {
        if (released.isObject()) {
            released.forEachEntry((name, value) -> assertHolds(place + "." + name, value, current.path(name)));
        } else if (released.isArray()) {
            assertThat(current.size()).as(place).isEqualTo(released.size());
            IntStream.range(0, released.size())
                    .forEach(i -> assertHolds(place + "[" + i + "]", released.get(i), current.get(i)));
        } else {
            assertThat(current.toString()).as(place).isEqualTo(released.toString());
        }
    }
}
