package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A supplier with one item, and short ways to order it. */
abstract class BuyingTest extends IntegrationTest {
    static final String ORDERS = "/api/purchase-orders";

    String supplier;
    String item;

    @BeforeEach
    void addItem() {
        supplier = admin.post("/api/suppliers", "{'name':'Acme','leadTimeDays':10}")
                .id();
        item = admin.post(
                        "/api/inventory",
                        "{'name':'Bolt','supplierId':'" + supplier + "','price':2,'minimumQuantity':10}")
                .id();
    }

    void reverseLatest() {
        admin.post("/api/stock-history/" + admin.get("/api/stock-history").text("/0/id") + "/reversal")
                .is(201);
    }

    List<String> performance() {
        return admin.get("/api/analytics/supplier-performance")
                .rows("orders", "spend", "onTimeRate", "fillRate", "averageLeadTimeDays");
    }

    Reply draft(int quantity) {
        return admin.post(ORDERS, body(quantity));
    }

    String body(int quantity) {
        return "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':%s}]}".formatted(supplier, item, quantity);
    }

    Reply act(String order, String action) {
        return admin.post(ORDERS + "/" + order + "/" + action);
    }

    Reply receive(String order, String quantity) {
        return admin.post(
                ORDERS + "/" + order + "/receipts",
                "{'lines':[{'itemId':'" + item + "','quantity':" + quantity + "}]}");
    }

    Reply offer(String seller, String fields) {
        return admin.post("/api/offers", "{'itemId':'%s','supplierId':'%s',%s}".formatted(item, seller, fields));
    }

    Reply order(String seller, String fields, String line) {
        return admin.post(
                ORDERS,
                "{'supplierId':'%s',%s'lines':[{'itemId':'%s','quantity':%s}]}".formatted(seller, fields, item, line));
    }

    String placed(int quantity) {
        return act(draft(quantity).id(), "place").is(200).id();
    }

    /** Each line is a quantity, perhaps with further fields. */
    Reply deliver(String order, String route, String fields, String... lines) {
        return admin.post(
                ORDERS + "/" + order + "/" + route,
                Stream.of(lines)
                        .map(line -> "{'itemId':'" + item + "','quantity':" + line + "}")
                        .collect(Collectors.joining(",", "{" + fields + "'lines':[", "]}")));
    }

    Reply changeItem(String fields) {
        return admin.put(
                "/api/inventory/" + item, "{'name':'Bolt','price':2,'supplierId':'%s',%s}".formatted(supplier, fields));
    }

    /** The request is refused on these fields, and stores nothing. */
    Reply refused(int status, Supplier<Reply> request, String... fields) {
        String before = storedRows();
        Reply reply = request.get().is(status);
        assertThat(storedRows()).isEqualTo(before);
        return fields.length == 0 ? reply : reply.blames(fields);
    }
}
