package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
    @TempDir
    private Path folder;

    @Test
    void aBackupTakenUnderLoadGoesFromH2ToPostgresqlAndBack() throws IOException {
        Path fromH2 = folder.resolve("h2.gz");
        Path fromPostgresql = folder.resolve("postgresql.gz");
        String token;
        String attachment;
        byte[] file = new byte[5 << 20];
        new Random(5).nextBytes(file);
        try (LocalService node = LocalService.on(Databases.h2(), "ssp.demo=true")) {
            token = node.admin().post("/api/tokens", "{'name':'kept'}").text("/token");
            node.admin().item("Sold before", node.admin().supplier("Former"), "1", 0);
            node.admin()
                    .upload("movements?as=demand", "date,item,quantity\n2020-02-29,Sold before,2")
                    .has("/created", 1);
            attachment = node.admin()
                    .post("/api/suppliers/" + node.admin().supplier("Documented") + "/attachments", file)
                    .is(201)
                    .header("Location");
            Files.write(fromH2, backupUnderLoad(node.admin()));
        }

        String answers;
        try (Node node = Node.on(Databases.postgresql(), "--ssp.restore=" + fromH2)) {
            Api admin = node.anonymous().bearer(token);
            admin.checkLedger();
            assertThat(admin.get(attachment).bytes()).isEqualTo(file);
            Files.write(fromPostgresql, backupUnderLoad(admin));
            admin.item("New after the restore", admin.supplier("New"), "1", 1);
            answers = settledAnswers(admin);
        }

        try (LocalService node = LocalService.on(Databases.h2(), "ssp.restore=" + fromPostgresql, "ssp.demo=true")) {
            node.admin().checkLedger();
            assertThat(node.admin().get(attachment).bytes()).isEqualTo(file);
            assertThat(settledAnswers(node.anonymous().bearer(token)))
                    .isEqualTo(answers)
                    .contains("PO-", "2020-02-29", "ent_late_", "FR-118");
        }
    }

    private static byte[] backupUnderLoad(Api admin) {
        String item = admin.get("/api/inventory/search").text("/content/0/id");
        AtomicInteger written = new AtomicInteger();
        AtomicReference<byte[]> backup = new AtomicReference<>();
        Clients.atOnce(4, client -> {
            if (client == 0) {
                await().atMost(Duration.ofMinutes(1)).until(() -> written.get() > 20);
                backup.set(admin.get("/api/admin/backup").bytes());
            }
            while (backup.get() == null && written.incrementAndGet() < 20_000) {
                admin.move(item, 1, "PURCHASE").is(201);
            }
            return client;
        });
        return backup.get();
    }

    // What today's writes do not touch.
    private static String settledAnswers(Api admin) {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).minusDays(5);
        return Stream.of(
                        "/api/users",
                        "/api/tokens",
                        "/api/revaluations",
                        "/api/books",
                        "/api/offers",
                        "/api/bills?size=1000",
                        "/api/analytics/unbilled-receipts?size=1000&asOf=" + day,
                        "/api/company",
                        "/api/stock-history/search?late=true",
                        "/api/locations",
                        "/api/lots?size=1000",
                        "/api/stock-transfers",
                        "/api/reservations",
                        "/api/demand-history",
                        "/api/stock?size=1000&asOf=" + day,
                        "/api/purchase-orders?size=1000",
                        "/api/stock-history/search?size=1000&endDate=" + day,
                        "/api/analytics/valuation?size=1000&asOf=" + day,
                        "/api/analytics/financial/summary?from=" + day.minusDays(200) + "&to=" + day)
                .map(address -> admin.get(address).is(200).body())
                .collect(Collectors.joining("\n"));
    }
}
