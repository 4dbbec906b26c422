package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DeliveryTest extends BuyingTest {
    @AfterEach
    void theLedgerAgrees() {
        admin.checkLedger();
    }

    @Test
    void aFewMoreAreAcceptedOnlyWhenAsked() {
        String order = placed(10);
        refused(409, () -> deliver(order, "receipts", "", "8", "4"), "lines[1].quantity");

        deliver(order, "receipts?overDelivery=true", "", "10", "2,'unitCost':0").is(201);
        assertThat(state(order)).isEqualTo("RECEIVED 12 0 0");
        assertThat(performance()).containsExactly("1 20.00 1.0000 1.0000 0.0");
        refused(409, () -> receive(order, "1"));
        refused(409, () -> deliver(order, "receipts?overDelivery=true", "", "999999"), "lines[0]");
    }

    @Test
    void aReceiptTakesItsOwnRateOrElseThatOfTheOrder() {
        String order = act(
                        order(supplier, "'currency':'USD',", "9,'unitCost':1.234567")
                                .id(),
                        "place")
                .id();
        refused(400, () -> receive(order, "1"), "exchangeRate");
        refused(400, () -> deliver(order, "receipts", "'exchangeRate':9999999,", "1"), "lines[0].unitCost");

        deliver(order, "receipts", "'exchangeRate':0.9,'deliveryNote':'LS-Ä7',", "3", "1,'unitCost':2")
                .is(201);

        assertThat(admin.get("/api/stock-history").rows("unitCost")).containsExactly("1.80", "1.11111");
        assertThat(admin.get(ORDERS + "/" + order + "/receipts")
                        .rows("deliveryNote", "exchangeRate", "lines/0/unitCost", "lines/0/value", "lines/1/quantity"))
                .containsExactly("LS-Ä7 0.9 1.234567 3.33 1");
    }

    @Test
    void aReturnWithoutTheStockIsRefusedWithTheQuantityAsItWasSent() {
        String order = placed(10);
        receive(order, "10").is(201);
        admin.book("{'itemId':'%s','change':-9,'reason':'SOLD'}".formatted(item))
                .is(201);

        admin.with("Accept", "application/problem+json")
                .post(ORDERS + "/" + order + "/returns", "{'lines':[{'itemId':'%s','quantity':3}]}".formatted(item))
                .is(409)
                .has("/errors/0/field", "lines[0].quantity")
                .has("/errors/0/rejectedValue", 3);
    }

    @Test
    void aReturnOverSeveralReceiptsIsRefusedWithTheFiguresOfItsWholeLine() {
        String order = placed(20);
        String shop = admin.post("/api/locations", "{'name':'Shop'}").id();
        receive(order, "8").is(201);
        deliver(order, "receipts", "", "12,'locationId':'" + shop + "'").is(201);
        refused(409, () -> deliver(order, "returns", "", "14,'locationId':'" + shop + "'"), "lines[0].quantity")
                .has("/message", "Not enough stock of 'Bolt' (Shop): 12 on hand, 14 requested");

        admin.book("{'itemId':'%s','change':-7,'reason':'SOLD'}".formatted(item))
                .is(201);
        refused(409, () -> deliver(order, "returns", "", "15"), "lines[0].quantity")
                .has("/message", "Not enough stock of 'Bolt': 13 on hand, 15 requested");

        admin.book("{'itemId':'%s','change':-6,'reason':'SOLD'}".formatted(item))
                .is(201);
        refused(409, () -> deliver(order, "returns", "", "15"), "lines[0].quantity")
                .has("/message", "Not enough stock of 'Bolt': 7 on hand, 15 requested");
    }

    @Test
    void aReturnTakesTheNewestReceiptsFirstAndEveryReturnShows() {
        String order = placed(10);
        receive(order, "6").is(201);
        receive(order, "4").is(201);
        List<String> receipts = admin.get(ORDERS + "/" + order + "/receipts").rows("lines/0/entryId");

        deliver(order, "returns", "", "3", "2").is(201);
        admin.book("{'itemId':'%s','change':-1,'reason':'RETURNED_TO_SUPPLIER','returnOf':'%s'}"
                        .formatted(item, receipts.get(0)))
                .is(201);

        assertThat(admin.get(ORDERS + "/" + order + "/receipts").rows("lines/0/returned"))
                .containsExactly("2", "4");
        assertThat(state(order)).isEqualTo("RECEIVED 10 6 0");
        assertThat(admin.get("/api/analytics/supplier-performance").rows("spend", "fillRate", "returnRate"))
                .containsExactly("8.00 0.4000 0.6000");
        refused(409, () -> deliver(order, "returns", "", "5"), "lines[0].quantity");
        reverseLatest();
        assertThat(state(order)).isEqualTo("RECEIVED 10 5 0");
    }

    @Test
    void aReplacementIsOutstandingAsLongAsItsReturnStands() {
        String order = placed(10);
        receive(order, "10").is(201);

        deliver(order, "returns", "'replace':true,", "4").is(201);
        assertThat(state(order)).isEqualTo("PARTIALLY_RECEIVED 10 4 4");
        admin.get("/api/inventory/" + item).has("/onOrder", 4);
        admin.post(
                        "/api/revaluations",
                        "{'note':'n','corrections':[{'entryId':'%s','change':-3}]}"
                                .formatted(admin.get("/api/stock-history").text("/0/id")))
                .is(201);
        assertThat(state(order)).isEqualTo("PARTIALLY_RECEIVED 10 3 3");
        reverseLatest();
        assertThat(state(order)).isEqualTo("RECEIVED 10 0 0");

        deliver(order, "returns", "'replace':true,", "2").is(201);
        receive(order, "1").is(201);
        act(order, "cancel").is(200);
        refused(409, () -> deliver(order, "returns", "'replace':true,", "1"));
        deliver(order, "returns", "", "1").has("/status", "CANCELLED");
    }

    @Test
    void serialNumbersGoBackAgainstTheReceiptsThatBroughtThem() {
        changeItem("'tracking':'SERIAL'").is(200);
        String order = placed(4);
        receive(order, "2,'serials':['A','B']").is(201);
        receive(order, "2,'serials':['C','D']").is(201);
        refused(400, () -> deliver(order, "returns", "", "1"), "lines[0].serials");
        refused(409, () -> deliver(order, "returns", "", "1,'serials':['E']"), "lines[0].serials");

        deliver(order, "returns", "", "2,'serials':['a','D']").is(201);

        assertThat(admin.get("/api/stock").rows("lot")).containsExactlyInAnyOrder("B", "C");
    }

    @Test
    void aReturnInThePastNeedsARevaluation() {
        String order = placed(5);
        deliver(order, "receipts", "'receivedAt':'" + calendar.today().minusDays(5) + "',", "5")
                .is(201);
        admin.move(item, -1, "SOLD").is(201);
        String when = "'returnedAt':'" + calendar.today().minusDays(2) + "',";

        refused(409, () -> deliver(order, "returns", when, "2"), "returnedAt");
        deliver(order, "returns?revalue=true", when + "'replace':true,", "2").has("/lines/0/returned", 2);
    }

    @Test
    void ofEightClientsReturningTheLastUnitsOneSucceeds() {
        String order = placed(2);
        receive(order, "2").is(201);
        admin.move(item, 50, "PURCHASE").is(201);

        assertThat(Clients.statuses(Clients.atOnce(8, client -> deliver(order, "returns", "", "2"))))
                .isEqualTo(Map.of(201, 1L, 409, 7L));
    }

    @Test
    void anOpenOrderGetsANewDateAndKeepsItsNotes() {
        String order = ORDERS + "/" + placed(1);
        admin.send("PATCH", order, "{'notes':'Gate 2'}")
                .has("/expectedOn", calendar.today().plusDays(10));

        assertThat(admin.send(
                                "PATCH",
                                order,
                                "{'expectedOn':'" + calendar.today().minusDays(3) + "'}")
                        .values("notes", "daysLate"))
                .isEqualTo("Gate 2 3");
        admin.post(order + "/cancel").has("/daysLate", 0);
        refused(409, () -> admin.send("PATCH", order, "{'expectedOn':null}"));
    }

    @Test
    void ordersAreFoundByNumberDeliveryNoteItemStateAndDay() {
        String done = placed(1);
        deliver(done, "receipts", "'deliveryNote':'Lieferschein Ü-100%',", "1").is(201);
        String open = draft(1).id();

        Map.of(
                        "q=u-100%25",
                        List.of(done),
                        "q=00002",
                        List.of(open),
                        "q=po-",
                        List.of(open, done),
                        "open=true",
                        List.of(open),
                        "open=false",
                        List.of(done),
                        "itemId=" + item,
                        List.of(open, done),
                        "itemId=x",
                        List.<String>of(),
                        "startDate=" + calendar.today(),
                        List.of(open, done),
                        "endDate=" + calendar.today().minusDays(1),
                        List.<String>of())
                .forEach((query, found) -> assertThat(
                                admin.get(ORDERS + "?" + query).rows("id"))
                        .as(query)
                        .isEqualTo(found));
    }

    @Test
    void theLedgerCheckFindsALineThatDiffersFromItsEntries() {
        receive(placed(5), "2").is(201);
        Consumer<Integer> store = milli ->
                transactions.executeWithoutResult(transaction -> jdbc.sql("update order_line set received_milli = ?")
                        .param(milli)
                        .update());

        store.accept(3000);
        admin.get("/api/admin/ledger-check").has("/consistent", false);
        store.accept(2000);
    }

    private String state(String order) {
        return admin.get(ORDERS + "/" + order)
                .values("status", "lines/0/received", "lines/0/returned", "lines/0/outstanding");
    }
}
