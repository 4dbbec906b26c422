package com.smartsupplypro.selling.margins;

import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What a form can propose. There are no records of customers, only the names that were given. */
@Component
@RequiredArgsConstructor
class RecentSales {
    private static final int LOOKED_AT = 5000;

    private final JdbcClient jdbc;

    record SalesInUse(
            @Schema(description = "Whether one of the last 5000 sales has a price")
            boolean priced,

            @Schema(description = "Of those sales and of as many reservations, the latest first")
            List<String> customers) {}

    SalesInUse get() {
        List<Sale> sales = new Select(jdbc, "e.sale_price, e.customer", "stock_entry e")
                .where("e.reason = 'SOLD'")
                .list(
                        "order by e.reason desc, e.occurred_at desc, e.id desc limit " + LOOKED_AT,
                        (row, n) -> Sale.of(row.getBigDecimal(1), row.getString(2)));
        List<Sale> orders = new Select(jdbc, "customer", "reservation")
                .list("order by id desc limit " + LOOKED_AT, (row, n) -> Sale.of(null, row.getString(1)));
        Map<String, String> names = new LinkedHashMap<>();
        Stream.concat(orders.stream(), sales.stream())
                .map(Sale::customer)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(name -> names.putIfAbsent(Texts.key(name), name));
        return new SalesInUse(sales.stream().anyMatch(sale -> sale.price() != null), List.copyOf(names.values()));
    }
}
