package com.smartsupplypro.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HighlightsTest extends IntegrationTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theDashboardShowsTheTopOfTheWholeLists(int least) {
        Random random = new Random(least);
        admin.upload("suppliers", rows("name", 20, i -> "S" + i)).is(200);
        admin.upload(
                        "items",
                        rows(
                                "sku,name,supplier,price,minimumQuantity,quantity",
                                120,
                                i -> "K%s,N%s-%s,S%s,1,%s,%s"
                                        .formatted(
                                                i,
                                                random.nextInt(99),
                                                i,
                                                random.nextInt(20),
                                                random.nextInt(9),
                                                least + random.nextInt(6))))
                .is(200);
        admin.upload("movements", rows("sku,change,reason", 60, i -> "K" + random.nextInt(30) + ",1,PURCHASE"))
                .is(200);

        JsonNode dashboard = admin.get("/api/analytics/summary").json();

        assertThat(dashboard.get("stockPerSupplier"))
                .isEqualTo(admin.get("/api/analytics/stock-per-supplier").json());
        assertThat(admin.get("/api/analytics/low-stock-items").json().valueStream())
                .startsWith(top(dashboard.get("lowStockItems")));
        assertThat(admin.get("/api/analytics/item-update-frequency").json().valueStream())
                .startsWith(top(dashboard.get("topUpdatedItems")));
    }

    private static JsonNode[] top(JsonNode list) {
        assertThat(list.size()).isEqualTo(5);
        return list.valueStream().toArray(JsonNode[]::new);
    }

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", ""));
    }
}
