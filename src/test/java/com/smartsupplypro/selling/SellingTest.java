package com.smartsupplypro.selling;

import com.smartsupplypro.monthend.MonthEndTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short ways to sell. */
abstract class SellingTest extends MonthEndTest {
    static final String ORDERS = "/api/reservations";
    static final String YEARS = "from=2026-01-01&to=2035-12-31";

    static String price(Object amount) {
        return "'salePrice':" + amount;
    }

    static String to(String customer) {
        return "'customer':'" + customer + "'";
    }

    Reply reserve(String query, String lines, String... more) {
        return admin.post(ORDERS + query, orderOf(lines, more));
    }

    static String orderOf(String lines, String... more) {
        return Stream.concat(Stream.of("'reference':'SO'", "'lines':" + lines(lines)), Stream.of(more))
                .collect(Collectors.joining(",", "{", "}"));
    }

    List<String> margins(String by) {
        return admin.get("/api/analytics/margins?" + YEARS + "&by=" + by)
                .rows("name", "soldQty", "revenue", "cost", "margin", "unpricedCost");
    }
}
