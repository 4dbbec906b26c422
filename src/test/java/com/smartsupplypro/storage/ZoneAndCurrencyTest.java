package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ZoneAndCurrencyTest {
    @Test
    void theStoreAndItsBackupRememberBothAndAChangeIsAnnounced(@TempDir Path folder, CapturedOutput log)
            throws IOException {
        Map<String, String> store = Databases.h2();
        Path backup = folder.resolve("backup.gz");
        try (LocalService service = LocalService.on(store, "ssp.time-zone=Asia/Tokyo", "ssp.currency=chf")) {
            Api admin = service.admin();
            admin.book("{'itemId':'%s','change':1,'reason':'PURCHASE','occurredAt':'2024-03-01T20:00:00Z'}"
                            .formatted(admin.item("Bolt", admin.supplier("Acme"), "5", 0)))
                    .is(201);
            admin.put("/api/books", "{'closedThrough':'2024-03-31'}").is(200);
            Files.write(backup, admin.get("/api/admin/backup").bytes());
        }
        LocalService.refusesToStart("the books are closed through 2024-03-31", store, "ssp.time-zone=UTC");
        try (LocalService forgetful = LocalService.on(store)) {
            assertBooksOf(forgetful, "Asia/Tokyo CHF", "0.00");
            forgetful.admin().put("/api/books", "{'closedThrough':null}").is(200);
        }
        try (LocalService restored = LocalService.on(Databases.h2(), "ssp.restore=" + backup)) {
            assertBooksOf(restored, "Asia/Tokyo CHF", "0.00");
            restored.admin().get("/api/books").has("/closedThrough", "2024-03-31");
        }
        assertThat(log)
                .doesNotContain("changes this store's")
                .contains("The store is jdbc:h2:file:" + store.get("ssp.data-dir"));

        try (LocalService moved = LocalService.on(store, "ssp.time-zone=UTC", "ssp.currency=USD")) {
            assertBooksOf(moved, "UTC USD", "5.00");
        }
        assertThat(log).contains("time zone from Asia/Tokyo to UTC", "may shift", "currency from CHF to USD");
    }

    @Test
    void aZoneThatIsNoneStopsTheStart() {
        LocalService.refusesToStart("SSP_TIME_ZONE is no time zone: Mars", Databases.h2(), "ssp.time-zone=Mars");
    }

    private static void assertBooksOf(LocalService service, String zoneAndCurrency, String boughtOnTheFirst) {
        assertThat(service.admin().get("/api/settings").values("timeZone", "currency"))
                .isEqualTo(zoneAndCurrency);
        service.admin()
                .get("/api/analytics/financial/summary?from=2024-03-01&to=2024-03-01")
                .has("/purchasesCost", boughtOnTheFirst);
        service.admin().checkLedger();
    }
}
