package com.smartsupplypro.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.purchasing.orders.OrderStatus;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.validation.Warnings;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.transaction.support.TransactionTemplate;

class DemoDataTest extends IntegrationTest {
    @Autowired
    private AutowireCapableBeanFactory beans;

    @Autowired
    private TransactionTemplate setup;

    @Autowired
    private Warnings warnings;

    @Test
    void anEmptyStoreGetsAYearOfBusiness() {
        // The only two are the mistakes that the bookkeeper makes, to have something to correct.
        List<Warning> raised = warnings.asking(Set.of(Warning.Kind.values()), () -> {
            runDemo();
            return warnings.drain();
        });
        assertThat(raised)
                .extracting(Warning::kind)
                .containsExactly(Warning.Kind.COST_UNUSUAL, Warning.Kind.COUNT_ABSORBS);

        admin.get("/api/suppliers/count").has("", 13);
        admin.get("/api/inventory/count").has("", 166);
        assertThat(admin.get("/api/analytics/monthly-stock-movement?start="
                                + calendar.today().minusYears(1) + "&end=" + calendar.today())
                        .rows())
                .hasSize(13);
        assertThat(admin.get("/api/analytics/reason-breakdown").rows("reason"))
                .contains("PURCHASE", "SOLD", "RETURNED_BY_CUSTOMER");
        assertThat(Set.copyOf(admin.get("/api/purchase-orders?size=1000").rows("status")))
                .hasSize(OrderStatus.values().length);
        assertThat(admin.get("/api/purchase-orders?overdue=true").rows("expectedOn"))
                .contains(calendar.today().minusDays(3).toString());
        assertThat(admin.get("/api/revaluations?size=1000").rows("note"))
                .filteredOn(note -> !note.startsWith("INV-"))
                .hasSize(6)
                .contains("FR-118");
        assertThat(Set.copyOf(admin.get("/api/bills?size=1000").rows("status"))).containsOnly("DRAFT", "BOOKED");
        assertThat(admin.get("/api/stock-history/search?late=true").rows("reason"))
                .contains("PURCHASE", "SOLD");
        admin.get("/api/stock-history/search?reason=WRITE_DOWN&late=false").has("/totalElements", 1);
        assertThat(admin.get("/api/inventory/search?q=bulk").rows("quantity", "unit", "stockValue"))
                .containsExactly("284.5 kg 120.36", "0 null 0.00", "750 null 3.15", "89.75 m 215.40");
        assertThat(admin.get("/api/books").text("/closedThrough")).isNotEqualTo("null");
        assertThat(admin.get("/api/stock?expiresBefore=" + calendar.today().plusDays(30))
                        .rows("lot", "quantity", "expired"))
                .containsExactly("TF-0412 8 false", "W-21 24 false", "W-17 3 true");
        admin.get("/api/reservations?status=OPEN").has("/totalElements", 2);
        assertThat(admin.get("/api/purchase-orders?q=OG-INV").rows("currency", "lines/0/returned"))
                .containsExactly("USD 3");
        // 170 kg at 0.45, 30 kg at 1.20 and 24.00 of work make 200 kg. A bag has 5 kg of it, and 0.45 of its own.
        assertThat(admin.get("/api/inventory/search?q=herb&category=Own%20brand&sort=sku")
                        .rows("kind", "available", "stockValue"))
                .containsExactly("BOUGHT 36 86.40", "MADE 50 34.12", "MADE 14 54.08", "KIT 12 0.00");
        admin.checkLedger();
    }

    @Test
    void aStoreWithDataIsLeftAlone() {
        admin.delete("/api/suppliers/" + admin.supplier("Real")).is(204);
        String before = storedRows();

        runDemo();
        assertThat(storedRows()).isEqualTo(before);
    }

    private void runDemo() {
        setup.executeWithoutResult(
                transaction -> beans.createBean(DemoData.class).run());
    }
}
