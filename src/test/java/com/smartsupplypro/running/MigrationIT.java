package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Node;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Later versions are played by further migrations from a folder. */
class MigrationIT {
    private static final String DAMAGE =
            "alter table item add column colour varchar; update item set name = 'Damaged';";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void aMigrationIsWholeOrUndoneAndAnOlderVersionRefusesItsResult(String kind) throws Exception {
        Map<String, String> store = Databases.named(kind);
        String items;
        try (LocalService service = LocalService.on(store)) {
            service.admin().item("Bolt", service.admin().supplier("Acme"), "1", 7);
            items = service.admin().get("/api/inventory").body();
        }

        LocalService.refusesToStart("the store is as it was", store, laterVersion("select * from nowhere;"));

        String stall = kind.equals("h2")
                ? "checkpoint sync; create alias sleep for 'java.lang.Thread.sleep(long)'; call sleep(60000);"
                : "select pg_sleep(0.2);".repeat(300);
        try (Node node = Node.on(store, "--" + laterVersion(stall), "--logging.level.org.flywaydb=info")) {
            await().atMost(Duration.ofMinutes(2)).until(() -> node.output().contains("to version \"901"));
            Thread.sleep(500);
        }
        assertHolds(items, store);

        assertHolds(items.replaceFirst("Bolt", "Damaged"), store, laterVersion("select 1;"));
        LocalService.refusesToStart("A newer version of Smart Supply Pro has migrated this store", store);

        if (kind.equals("h2")) {
            Map<String, String> wayBack = Databases.h2();
            File[] copies = new File(store.get("ssp.data-dir"), "backups").listFiles();
            assertThat(copies).hasSize(1);
            Files.copy(copies[0].toPath(), Path.of(wayBack.get("ssp.data-dir"), "smart-supply-pro.mv.db"));
            assertHolds(items, wayBack);
        }
    }

    private String laterVersion(String secondStep) throws IOException {
        Files.writeString(folder.resolve("V900__first.sql"), DAMAGE);
        Files.writeString(folder.resolve("V901__second.sql"), secondStep);
        return "spring.flyway.locations=classpath:db/migration,filesystem:" + folder;
    }

    private static void assertHolds(String items, Map<String, String> store, String... settings) {
        try (LocalService service = LocalService.on(store, settings)) {
            assertThat(service.admin().get("/api/inventory").body()).isEqualTo(items);
            service.admin().checkLedger();
        }
    }
}
