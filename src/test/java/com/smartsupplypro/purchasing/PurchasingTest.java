package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.purchasing.orders.OrderStatus;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PurchasingTest extends BuyingTest {
    @Test
    void lowStockIsSuggestedOrderedReceivedAndAccountedFor() {
        daysAgo(20, () -> admin.move(item, 50, "PURCHASE").is(201));
        assertThat(admin.get("/api/reorder-suggestions").rows()).isEmpty();
        daysAgo(15, () -> admin.move(item, -45, "SOLD").is(201));
        assertThat(admin.get("/api/reorder-suggestions")
                        .rows("onHand", "onOrder", "dailyDemand", "daysOfCover", "suggestedQuantity"))
                .containsExactly("5 0 0.5000 10.0 20");

        String order = admin.post("/api/reorder-suggestions/orders")
                .is(201)
                .has("/0/total", "40.00")
                .text("/0/id");
        assertThat(admin.post("/api/reorder-suggestions/orders", "{}").rows()).isEmpty();
        daysAgo(8, () -> act(order, "place").has("/expectedOn", calendar.today().plusDays(10)));
        receive(order, "12").is(201).has("/status", "PARTIALLY_RECEIVED");
        String number =
                receive(order, "8,'unitCost':2.5").has("/status", "RECEIVED").text("/number");

        assertThat(admin.get("/api/stock-history").rows("reason", "value", "reference"))
                .startsWith("PURCHASE 20.00 " + number, "PURCHASE 24.00 " + number);
        admin.get("/api/analytics/financial/summary?from=" + calendar.today() + "&to=" + calendar.today())
                .has("/purchasesCost", "44.00")
                .has("/endingValue", "54.00");
        assertThat(performance()).containsExactly("1 44.00 1.0000 1.0000 8.0");
    }

    @Test
    void anOverdueOrderCountsAsLateAndNoOrderAsNoData() {
        assertThat(performance()).containsExactly("0 0.00 null null null");
        String order = draft(4).id();
        daysAgo(11, () -> act(order, "place").is(200));
        receive(order, "1").has("/overdue", true);
        draft(1).is(201);

        assertThat(admin.get(ORDERS + "?overdue=true").rows("id")).containsExactly(order);
        assertThat(admin.get(ORDERS + "?overdue=false&status=draft&supplierId=" + supplier)
                        .rows("total"))
                .containsExactly("2.00");
        assertThat(performance()).containsExactly("1 2.00 0.0000 0.2500 null");
    }

    @Test
    void demandCountsNinetyDaysOfSalesThatStand() {
        daysAgo(100, () -> admin.move(item, 1000, "PURCHASE").is(201));
        daysAgo(90, () -> admin.move(item, -90, "SOLD").is(201));
        daysAgo(89, () -> admin.move(item, -900, "SOLD").is(201));
        admin.post("/api/stock-history/" + admin.move(item, -9, "SOLD").text("/0/id") + "/reversal")
                .is(201);

        assertThat(admin.get("/api/reorder-suggestions").rows("dailyDemand", "suggestedQuantity"))
                .containsExactly("10.0000 390");
    }

    @Test
    void whatRunsOutFirstComesFirstAndEachSupplierGetsOneDraft() {
        admin.move(item, 5, "PURCHASE").is(201);
        String urgent = admin.item(
                "Nut",
                admin.post("/api/suppliers", "{'name':'Other','leadTimeDays':30}")
                        .id(),
                "1",
                10);
        admin.move(urgent, -9, "SOLD").is(201);

        assertThat(admin.get("/api/reorder-suggestions").rows("itemName")).containsExactly("Nut", "Bolt");
        admin.post("/api/reorder-suggestions/orders", "{'itemIds':['x']}")
                .is(404)
                .blames("itemIds[0]");
        assertThat(admin.post("/api/reorder-suggestions/orders?dryRun=true", "{'itemIds':['" + urgent + "']}")
                        .rows("supplierName"))
                .containsExactly("Other");
        assertThat(
                        Clients.atOnce(
                                        3,
                                        client -> admin.post("/api/reorder-suggestions/orders")
                                                .rows("supplierName"))
                                .stream()
                                .flatMap(List::stream))
                .containsExactly("Acme", "Other");
    }

    @ParameterizedTest
    @CsvSource({
        "DRAFT, 200 204 200 409 200",
        "ORDERED, 409 409 409 201 200",
        "PARTIALLY_RECEIVED, 409 409 409 201 200",
        "RECEIVED, 409 409 409 409 409",
        "CANCELLED, 409 409 409 409 409"
    })
    void eachStatusAllowsItsActions(OrderStatus status, String expected) {
        Stream<Function<String, Reply>> actions = Stream.of(
                order -> admin.put(ORDERS + "/" + order, body(3)),
                order -> admin.delete(ORDERS + "/" + order),
                order -> act(order, "place"),
                order -> receive(order, "1"),
                order -> act(order, "cancel"));

        assertThat(actions.map(action -> "" + action.apply(orderIn(status)).status())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void faultsAreKeyedByPath() {
        String foreign = admin.item("Nut", admin.supplier("Other"), "1", 0);
        String lines = "{'supplierId':'" + supplier + "','lines':[{'itemId':'" + item
                + "','quantity':1},{'itemId':'%s','quantity':%s}]}";

        admin.post(ORDERS, lines.formatted(item, 0)).is(400).blames("lines[1].itemId", "lines[1].quantity");
        admin.post(ORDERS, lines.formatted(foreign, 1)).is(400).blames("lines[1].itemId");
        admin.post(ORDERS, lines.formatted("x", 1)).is(404).blames("lines[1].itemId");
        receive(orderIn(OrderStatus.ORDERED), "3")
                .fails(409, "purchasing.receipt.too.many")
                .blames("lines[0].quantity");
    }

    @Test
    void aDraftCanBeSentBackAndKeepsWhatIsNotNamed() {
        Reply order = admin.post(ORDERS, body(2).replace("{'supplierId", "{'notes':'Gate 2','supplierId"));

        admin.put(order.header("Location"), order.bytes()).is(200);
        assertThat(admin.put(order.header("Location"), body(5)).values("notes", "total", "lines/0/quantity"))
                .isEqualTo("Gate 2 10.00 5");
        admin.put(order.header("Location"), order.bytes()).fails(409, "error.concurrent.modification");
    }

    @Test
    void numbersAreUniqueAndWithoutGaps() {
        admin.post(ORDERS + "?dryRun=true", body(1)).is(200);

        assertThat(Clients.atOnce(8, client -> draft(1).text("/number")))
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 8)
                        .mapToObj(i -> "PO-" + calendar.today().getYear() + "-0000" + i)
                        .toList());
    }

    @Test
    void anOpenOrderHoldsItsItemAndSupplier() {
        String order = draft(1).id();

        admin.delete("/api/inventory/" + item).fails(409, "purchasing.open.item.delete");
        admin.put("/api/inventory/" + item, Map.of("name", "Bolt", "price", 2, "supplierId", admin.supplier("Other")))
                .fails(409, "purchasing.open.item.supplier");
        admin.delete("/api/suppliers/" + supplier).is(409);
        act(order, "cancel").is(200);
        admin.delete("/api/inventory/" + item).is(204);
        admin.delete("/api/suppliers/" + supplier).is(204);
        admin.get(ORDERS + "/" + order).has("/lines/0/itemName", "Bolt");
    }

    @Test
    void ofEightClientsReceivingTheLastUnitsOneSucceeds() {
        String order = orderIn(OrderStatus.ORDERED);

        assertThat(Clients.statuses(Clients.atOnce(8, client -> receive(order, "2"))))
                .isEqualTo(Map.of(201, 1L, 409, 7L));
        admin.get("/api/inventory/" + item).has("/quantity", 2);
    }

    @Test
    void aReceiptThatRacesACancellationAgreesWithTheLedger() {
        int received = 0;
        for (int round = 0; round < 10; round++) {
            String order = orderIn(OrderStatus.ORDERED);
            int booked = Clients.atOnce(2, client -> client == 0 ? receive(order, "1") : act(order, "cancel"))
                                    .get(0)
                                    .status()
                            == 201
                    ? 1
                    : 0;
            received += booked;
            admin.get(ORDERS + "/" + order).has("/status", "CANCELLED").has("/lines/0/received", booked);
            admin.get("/api/inventory/" + item).has("/quantity", received);
        }
    }

    @Test
    void reversingAReceiptReopensAllButACancelledOrder() {
        String order = orderIn(OrderStatus.RECEIVED);
        reverseLatest();
        assertThat(admin.get(ORDERS + "/" + order).values("status", "lines/0/received"))
                .isEqualTo("ORDERED 0");

        receive(order, "1").is(201);
        act(order, "cancel").is(200);
        reverseLatest();
        assertThat(admin.get(ORDERS + "/" + order).values("status", "lines/0/received"))
                .isEqualTo("CANCELLED 0");
    }

    private String orderIn(OrderStatus status) {
        Reply order = draft(2);
        if (status != OrderStatus.DRAFT) {
            order = act(order.id(), status == OrderStatus.CANCELLED ? "cancel" : "place");
        }
        if (status.name().endsWith("RECEIVED")) {
            order = receive(order.id(), status == OrderStatus.RECEIVED ? "2" : "1");
        }
        return order.has("/status", status).id();
    }
}
