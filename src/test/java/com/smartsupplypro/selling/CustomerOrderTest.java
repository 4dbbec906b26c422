package com.smartsupplypro.selling;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Pdfs;
import com.smartsupplypro.support.Reply;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CustomerOrderTest extends SellingTest {
    private static final String WAITING = "?backOrder=true";

    @BeforeEach
    void buyTenLamps() {
        bought("Lamp", 10, "'sellingPrice':18,'minimumQuantity':1");
        buy("Lamp", 10, 10, on(5));
    }

    @Test
    void theEarlierOrderIsServedFirstAndAReceiptCompletesTheLater() {
        String first = reserve("", "7 Lamp", to("Ada"))
                .is(201)
                .has("/lines/0/salePrice", "18.00")
                .id();
        reserve("", "5 Lamp").is(409).has("/remedies/0", "backOrder=true");
        String second = reserve(WAITING, "5 Lamp", to("Bo"))
                .is(201)
                .has("/ready", false)
                .id();

        assertThat(linesOf(second)).containsExactly("Lamp 5 0 3 2");
        assertThat(item("Lamp").values("reserved", "available")).isEqualTo("12 -2");
        admin.get("/api/reorder-suggestions").has("/content/0/onHand", -2);
        assertThat(admin.get(ORDERS + "?ready=true").rows("id")).containsExactly(first);
        assertThat(admin.get(ORDERS + "?ready=false&customer=b").rows("id")).containsExactly(second);
        admin.post(ORDERS + "/" + second + "/fulfil?warn=true").warns("reservation.open lines");

        buy("Lamp", 2, 10);
        assertThat(admin.get(ORDERS + "?ready=true&size=1&page=1")
                        .has("/totalElements", 2)
                        .rows("id"))
                .containsExactly(first);
        assertThat(fulfil(second, null).rows("salePrice", "customer", "revenue"))
                .containsExactly("18.00 Bo 90.00");
        assertThat(linesOf(second)).containsExactly("Lamp 5 5 0 0");
    }

    @Test
    void anItemThatHasNeverHadStockCanBeOrderedAndBlockedStockIsNotReady() {
        bought("Milk", 1, "'tracking':'LOT'");
        String order = reserve(WAITING, "4 Milk").is(201).id();
        buy("Milk", 3, 1, "'lot':'A','expiresOn':'2026-01-01'");
        buy("Milk", 1, 1, "'lot':'B'");

        assertThat(linesOf(order)).containsExactly("Milk 4 0 1 3");
        reserve(WAITING, "999999 Milk; 1 Milk").is(400).blames("lines[1].quantity");
    }

    @Test
    void anOpenOrderIsChangedAsItWasReadAndKeepsWhatWasHandedOver() {
        bought("Bulb", 1);
        buy("Bulb", 5, 1);
        String id = reserve("", "4 Lamp; 2 Bulb", to("Ada"), "'dueOn':'2027-01-15'", "'note':'Ring'")
                .id();
        String path = ORDERS + "/" + id;
        admin.put(path, admin.get(path).json()).is(200).has("/version", 0);
        fulfil(id, "3 Lamp; 1 Bulb").is(201);

        refused(409, "selling.reservation.below.fulfilled", () -> admin.put(path, orderOf("2 Lamp")));
        admin.put(path, orderOf("11 Lamp")).is(409).blames("lines[0].quantity");
        admin.put(path, orderOf("4 Lamp", "'version':0")).is(409);
        Reply changed = admin.put(path + WAITING, orderOf("11 Lamp 'salePrice':17", "'note':null"))
                .is(200);
        assertThat(changed.values("customer", "dueOn", "note")).isEqualTo("Ada 2027-01-15 null");
        assertThat(linesOf(id)).containsExactly("Lamp 11 3 7 1", "Bulb 1 1 0 0");
        admin.put(path, orderOf("3 Lamp")).is(200).has("/status", "FULFILLED").has("/lines/0/salePrice", "17.00");
        admin.put(path, orderOf("4 Lamp")).fails(409, "stock.reservation.closed");
    }

    @Test
    void oneItemAtTwoPricesStaysTwoLines() {
        bought("Saw", 10, "'tracking':'SERIAL'");
        buy("Saw", 3, 10, "'serials':['A','B','C']");
        String id = reserve("", "1 Saw 'salePrice':20; 1 Saw 'salePrice':0; 1 Saw 'salePrice':20.0")
                .id();

        assertThat(fulfil(id, "3 Saw 'serials':['C','A','B']").rows("change", "revenue", "allocations/0/lot"))
                .containsExactly("-2 40.00 C", "-1 0.00 B");
    }

    @Test
    void aKitWithAPriceIsHandedOverWholeByNameOrByItsParts() {
        bought("Bulb", 1);
        buy("Bulb", 5, 2.5);
        kit("Set", "1 Lamp; 2 Bulb");
        String id = reserve(WAITING, "3 Set 'salePrice':30; 1 Lamp").is(201).id();
        recipe("Set", "5 Lamp").is(200);
        assertThat(linesOf(id)).containsExactly("Set 3 0 2 1", "Lamp 1 0 1 0");
        item("Bulb").has("/reserved", 6);

        refused(409, "selling.reservation.loose.part", () -> fulfil(id, "2 Lamp; 1 Bulb"));
        assertThat(fulfil(id, "1 Set").rows("change", "revenue")).containsExactly("-1 20.00", "-2 10.00");
        assertThat(fulfil(id, "1 Bulb; 2 Lamp; 1 Bulb").rows("change", "revenue"))
                .containsExactly("-1 18.00", "-1 20.00", "-1 5.00", "-1 5.00");
        buy("Bulb", 1, 2.5);
        fulfil(id, null).is(201);
        admin.get(ORDERS + "/" + id).has("/status", "FULFILLED");
        assertThat(margins("item")).containsExactly("Set 3 90.00 45.00 45.00 0.00", "Lamp 1 18.00 10.00 8.00 0.00");
    }

    @Test
    void aPickListFollowsTheShelvesAndNamesTheLotsThatHandingOverTakes() {
        bought("Milk", 1, "'tracking':'LOT'");
        buy("Milk", 2, 1, "'lot':'NEW','expiresOn':'2099-02-01'", in("Shelf 2"));
        buy("Milk", 3, 1, "'lot':'OLD','expiresOn':'2099-01-01'", in("Shelf 10"));
        String first = reserve("", "2 Milk", to("Ada")).id();
        String second = reserve(WAITING, "4 Milk; 1 Lamp", to("Bo")).id();

        assertThat(textOf("/api/pick-list?reservationIds=" + second + "," + first))
                .containsSubsequence(
                        "#1 SO",
                        "Ada",
                        "#2 SO",
                        "Bo",
                        "Lamp",
                        "Shelf 2",
                        "NEW",
                        "2 pcs #2",
                        "Shelf 10",
                        "OLD",
                        "2 pcs #1",
                        "OLD",
                        "1 pcs #2",
                        "Not in stock yet",
                        "1 pcs Milk");
        assertThat(textOf(ORDERS + "/" + first + "/pick-list?lang=de"))
                .contains("Pickliste", "OLD", first.replace("res_", "SSPR"))
                .doesNotContain("NEW", "#1");
        String scan = "/api/scan?code=" + first.replace("res_", "SSPR");
        admin.get(scan).has("/matches/0/id", first);
        fulfil(first, null).has("/0/allocations/0/lot", "OLD");
        assertThat(admin.get(scan).text("/problem")).contains("no longer open");
        admin.get(ORDERS + "/" + first + "/pick-list").fails(409, "stock.reservation.closed");
        admin.get("/api/pick-list").is(400).blames("reservationIds");
        admin.get("/api/pick-list?reservationIds=res_0").is(404);
    }

    @Test
    void eachFulfilmentHasADeliveryNoteWithSerialsAndWithoutPrices() {
        bought("Saw", 10, "'tracking':'SERIAL'");
        buy("Saw", 2, 10, "'serials':['S-1','S-2']");
        String id = reserve(
                        "",
                        "2 Saw 'salePrice':77.77; 3 Lamp",
                        to("Ada Ltd"),
                        "'address':'1 Mill Lane\\nLeeds'",
                        "'note':'Pays late'")
                .id();
        fulfil(id, "2 Saw").is(201);
        fulfil(id, null).is(201);

        Reply deliveries = admin.get(ORDERS + "/" + id + "/deliveries");
        assertThat(deliveries.rows("number", "entries/0/itemName")).containsExactly("1 Saw", "2 Lamp");
        assertThat(textOf(deliveries.text("/0/document")))
                .containsSubsequence(
                        "Ada Ltd", "1 Mill Lane", "Leeds", "Delivery note SO / 1", "Saw", "S-1, S-2", "2 pcs")
                .doesNotContain("77", "Lamp", "Pays late", "Corrected");
        admin.post("/api/stock-history/" + deliveries.text("/1/entries/0/id") + "/reversal")
                .is(201);
        assertThat(textOf(deliveries.text("/1/document"))).contains("Corrected").doesNotContain("Lamp");
        admin.get(ORDERS + "/" + id + "/deliveries/dlv_0/document").fails(404, "error.not.found.delivery");
        assertThat(admin.get("/api/exports/reservations?readable=true").body().lines())
                .contains("SO,Ada Ltd,,Saw,Saw,2,,77.77,2,0,0");
    }

    @Test
    void with64ClientsReservingReceivingAndFulfillingNoUnitIsReadyForTwoOrders() {
        String lamp = id("Lamp");
        List<Integer> sold = Clients.atOnce(64, client -> {
            if (client % 4 == 0) {
                admin.move(lamp, 4, "PURCHASE").is(201);
                return 0;
            }
            Reply order = reserve(WAITING, "2 Lamp").is(201);
            // Stock never exceeds all that there will be, less what has gone out by the time of the list.
            List<JsonNode> lines = admin.get(ORDERS + "?size=100&sort=createdAt").json().findValues("lines").stream()
                    .map(each -> each.get(0))
                    .toList();
            assertThat(lines.stream()
                            .mapToInt(line -> line.get("ready").asInt()
                                    + line.get("fulfilled").asInt())
                            .sum())
                    .isLessThanOrEqualTo(74);
            return client % 4 == 1 && order.text("/ready").equals("true")
                    ? fulfil(order.id(), null).rows("change").size() * 2
                    : 0;
        });

        int onHand = 74 - sold.stream().mapToInt(Integer::intValue).sum();
        item("Lamp").has("/quantity", onHand);
        List<Integer> ready = admin.get(ORDERS + "?status=OPEN&size=100")
                .json()
                .get("content")
                .valueStream()
                .sorted(Comparator.comparingLong(
                        order -> Ids.RESERVATION.parse(order.get("id").asString())))
                .map(order -> order.at("/lines/0/ready").asInt())
                .toList();
        assertThat(ready).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(ready.stream().mapToInt(Integer::intValue).sum()).isEqualTo(onHand);
    }

    private Reply fulfil(String id, String lines) {
        return admin.post(ORDERS + "/" + id + "/fulfil", lines == null ? null : "{'lines':" + lines(lines) + "}");
    }

    private List<String> linesOf(String id) {
        return each(admin.get(ORDERS + "/" + id), "lines", "itemName", "quantity", "fulfilled", "ready", "short");
    }

    private String in(String location) {
        return "'locationId':'"
                + admin.post("/api/locations", Map.of("name", location)).is(201).id() + "'";
    }

    private String textOf(String path) {
        return Pdfs.textOf(admin.get(path).is(200).bytes()).replaceAll("\\s+", " ");
    }
}
