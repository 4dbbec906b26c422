package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.StatementCounter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementCountTest extends IntegrationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/suppliers",
                "/api/inventory",
                "/api/inventory/search",
                "/api/stock-history",
                "/api/purchase-orders",
                "/api/reorder-suggestions",
                "/api/reorder-suggestions?serviceLevel=0.9",
                "/api/forecasts",
                "/api/analytics/valuation",
                "/api/analytics/supplier-performance",
                "/api/analytics/stock-updates"
            })
    void aLongerListTakesNoMoreStatements(String list) {
        add(0);
        // The first answer may fill a cache.
        admin.get(list).is(200);
        int forOne =
                StatementCounter.during(() -> assertThat(admin.get(list).rows()).hasSize(1));
        IntStream.range(1, 8).forEach(this::add);

        assertThat(StatementCounter.during(
                        () -> assertThat(admin.get(list).rows()).hasSize(8)))
                .isPositive()
                .isEqualTo(forOne);
    }

    @Test
    void anImportTakesAFewStatementsForManyRows() {
        admin.supplier("S");
        String rows = IntStream.range(0, 1000)
                .mapToObj(i -> i + ",Item " + i + ",S,2,5\n")
                .collect(Collectors.joining());

        assertThat(StatementCounter.during(() -> admin.upload("items", "sku,name,supplier,price,quantity\n" + rows)
                        .has("/created", 1000)))
                .isLessThan(60);
    }

    private void add(int number) {
        String supplier = admin.supplier("Supplier " + number);
        String item = admin.post(
                        "/api/inventory",
                        "{'name':'Item %s','supplierId':'%s','price':1,'quantity':1,'minQty':9}"
                                .formatted(number, supplier))
                .id();
        admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':1}]}".formatted(supplier, item))
                .is(201);
    }
}
