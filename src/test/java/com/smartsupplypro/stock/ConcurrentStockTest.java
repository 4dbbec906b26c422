package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConcurrentStockTest extends IntegrationTest {
    @AfterEach
    void theBooksStillAgree() {
        admin.checkLedger();
    }

    @Test
    void sixteenClientsBookAThousandReceiptsOnOneItem() {
        String address = "/api/inventory/" + admin.item("Bolt", admin.supplier("Acme"), "1", 0);
        AtomicInteger left = new AtomicInteger(1000);

        Clients.atOnce(16, client -> {
            while (left.getAndDecrement() > 0) {
                admin.patch(address + "/quantity?delta=1&reason=PURCHASE").is(200);
            }
            return client;
        });
        admin.get(address).has("/quantity", 1000).has("/version", 1000);
    }

    @Test
    void sixtyFourClientsSellTwenty() {
        String item = admin.item("Bolt", admin.supplier("Acme"), "0.33", 20);

        assertThat(Clients.statuses(Clients.atOnce(64, client -> admin.move(item, -1, "SOLD"))))
                .isEqualTo(Map.of(201, 20L, 409, 44L));
        admin.get("/api/inventory/" + item).has("/stockValue", "0.00");
    }

    @Test
    void refusedSalesTakeNothingFromTheReceiptsBesideThem() {
        String item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);

        Clients.atOnce(8, client -> {
            for (int round = 0; round < 50; round++) {
                admin.move(item, 1, "PURCHASE").is(201);
                admin.move(item, -1000, "SOLD").is(409);
            }
            return client;
        });
        admin.get("/api/inventory/" + item).has("/quantity", 400);
    }

    @Test
    void ofSeveralReversalsOfOneEntryOneIsBooked() {
        String sale = admin.move(admin.item("Bolt", admin.supplier("Acme"), "1", 5), -1, "SOLD")
                .text("/0/id");

        assertThat(Clients.statuses(
                        Clients.atOnce(4, client -> admin.post("/api/stock-history/" + sale + "/reversal"))))
                .isEqualTo(Map.of(201, 1L, 409, 3L));
    }

    @Test
    void opposingBatchesAllSucceedAndReportsSeeOnlyWholeOnes() {
        String supplier = admin.supplier("Acme");
        List<String> forward = IntStream.range(0, 10)
                .mapToObj(i ->
                        "{'itemId':'" + admin.item("I" + i, supplier, "1.01", 0) + "','change':1,'reason':'PURCHASE'}")
                .toList();
        List<String> backward =
                IntStream.range(0, 10).mapToObj(i -> forward.get(9 - i)).toList();

        Clients.atOnce(8, client -> {
            for (int round = 0; round < 20; round++) {
                admin.book((client % 2 == 0 ? forward : backward).toArray(String[]::new))
                        .is(201);
                Reply summary = admin.get("/api/analytics/financial/summary?from=2026-01-01&to="
                                + calendar.today().plusDays(1))
                        .is(200);
                int units = Integer.parseInt(summary.text("/endingQty"));
                assertThat(units % 10).isZero();
                assertThat(units).isGreaterThan(round * 10);
                summary.has("/purchasesCost", new BigDecimal("1.01").multiply(BigDecimal.valueOf(units)))
                        .has("/endingValue", summary.text("/purchasesCost"));
            }
            return client;
        });
        assertThat(admin.get("/api/inventory").rows("quantity")).hasSize(10).containsOnly("160");
    }
}
