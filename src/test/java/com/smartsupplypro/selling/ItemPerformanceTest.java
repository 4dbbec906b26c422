package com.smartsupplypro.selling;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ItemPerformanceTest extends SellingTest {
    private static final String TEN_DAYS = "/api/analytics/item-performance?from=2026-01-01&to=2026-01-10";

    @BeforeEach
    void stockFourItems() {
        Stream.of("A", "B", "C", "D").forEach(sku -> {
            bought(sku, 1);
            buy(sku, 100, 1, on(1));
        });
    }

    @Test
    void classesTurnoverAndDaysFollowFromWhatWentOutAndTheDaysEndValues() {
        sell("A", 80, on(6)).is(201);
        move("B", -15, "CONSUMED", on(1)).is(201);
        String sale = sell("C", 8, on(2)).text("/0/id");
        move("C", 3, "RETURNED_BY_CUSTOMER", on(10), "'returnOf':'" + sale + "'")
                .is(201);
        move("D", -50, "LOST", on(3)).is(201);
        sell("D", 1, on(11)).is(201);

        Reply page = admin.get(TEN_DAYS);
        assertThat(page.rows(
                        "itemName",
                        "outQty",
                        "outCost",
                        "averageStockValue",
                        "turnover",
                        "daysOfStock",
                        "abc",
                        "stockValue"))
                .containsExactly(
                        "A 80 80.00 60.00 1.33 7.5 A 20.00",
                        "B 15 15.00 85.00 0.18 56.7 B 85.00",
                        "C 5 5.00 93.10 0.05 186.2 C 95.00",
                        "D 0 0.00 60.00 0.00 null C 50.00");
        assertThat(each(page, "curve", "items", "outCost"))
                .containsExactly("1 80.00", "2 95.00", "3 100.00", "4 100.00");
    }

    @Test
    void idleDaysKeepStockThatHasNotGoneOutForSoLong() {
        sell("A", 100, on(2)).is(201);
        sell("B", 1, on(5)).is(201);
        sell("C", 1, on(6)).is(201);

        assertThat(admin.get(TEN_DAYS + "&idleDays=5")
                        .has("/totalValue", "199.00")
                        .rows("itemName", "lastOutAt"))
                .containsExactly("D null", "B 2026-01-05T00:00:00.000Z");
        admin.get(TEN_DAYS + "&idleDays=-1").is(400).blames("idleDays");
        assertThat(admin.get(TEN_DAYS.replace("analytics", "exports") + "&idleDays=6")
                        .body()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(",D,D,C,0,");
    }

    @Test
    void whatHasOnlyJustArrivedCanBeLeftOutOfTheIdleStock() {
        bought("New", 1);
        buy("New", 5, 1, on(6));

        assertThat(admin.get(TEN_DAYS + "&idleDays=5").rows("itemName")).contains("New");
        assertThat(admin.get(TEN_DAYS + "&idleDays=5&exceptNew=true").rows("itemName"))
                .containsExactly("A", "B", "C", "D");
        assertThat(admin.get(TEN_DAYS + "&idleDays=4&exceptNew=true").rows("itemName"))
                .contains("New");
    }
}
