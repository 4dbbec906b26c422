package com.smartsupplypro.stock.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackdatingTest extends RevaluingTest {
    private static final String FLAG = "?revalue=true";

    @Test
    void aCountStaysTrueWhenASaleTurnsUpBeforeIt() {
        buy(10, 10, on(1));
        count("", 7, day(3))
                .is(201)
                .has("/0/timestamp", "2026-01-03T23:59:59.999Z")
                .has("/0/counted", 7);
        assertThat(cogsAndEnding()).isEqualTo("0.00 70.00");

        backdate(movement(-2, "SOLD", on(2))).is(201).has("/effect/writeOffCost", "-20.00");

        assertThat(cogsAndEnding()).isEqualTo("20.00 70.00");
        assertThat(history("change")).containsExactly("10", "-2", "-1");
    }

    @Test
    void theManualsExampleHolds() {
        buy(10, 10, on(1));
        String receipt = buy(10, 2000, on(2));
        sell(5, on(3));
        count("", 13, day(5)).is(201);
        assertThat(history("value")).containsExactly("100.00", "20000.00", "-5025.00", "-2010.00");

        correct(receipt, "'unitCost':20").is(201);
        assertThat(cogsAndEnding()).isEqualTo("75.00 195.00");
        revalue(landed(30, "VALUE", receipt)).is(201);
        assertThat(cogsAndEnding()).isEqualTo("82.50 214.50");
        backdate(movement(-2, "SOLD", on(4))).is(201);

        assertThat(history("value")).containsExactly("100.00", "230.00", "-82.50", "-33.00", "0.00");
    }

    @Test
    void aCountsEntryAppearsChangesSignAndGoesToNothing() {
        buy(10, 10, on(1));
        assertThat(count("", 10, day(3)).is(201).rows()).isEmpty();
        admin.book(movement(-2, "SOLD", on(3))).fails(409, "stock.movement.too.early");

        backdate(movement(-2, "SOLD", on(3))).is(201);
        assertThat(history("change")).containsExactly("10", "-2", "2");
        backdate(movement(5, "PURCHASE", on(3))).is(201);
        assertThat(history("change")).containsExactly("10", "-2", "5", "-3");
        String count = history("id").get(3);
        correct(count, "'change':-1").is(400).blames("corrections[0].change");
        correct(count, "'counted':13").is(201);
        assertThat(entry(count).values("change", "value", "voided")).isEqualTo("0 0.00 false");
        admin.get("/api/inventory/" + item).has("/lastCountedAt", "2026-01-03T23:59:59.999Z");

        correct(count, "'void':true").is(201);
        backdate(movement(-1, "SOLD", on(2))).is(201);
        admin.get("/api/inventory/" + item).has("/quantity", 12).has("/lastCountedAt", "null");
    }

    @Test
    void aReversedCountAndOneThatFoundNothingWithoutATimeBindNothing() {
        buy(10, 10, on(1));
        reverse(count("", 7, day(3)).text("/0/id")).is(201);
        String version = admin.get("/api/inventory/" + item).text("/version");
        admin.post("/api/stock-counts", "{'counts':[{'sku':'Bolt','counted':10}]}")
                .is(201);
        assertThat(admin.get("/api/inventory/" + item).has("/version", version).text("/lastCountedAt"))
                .startsWith(calendar.today().toString());

        backdate(movement(-2, "SOLD", on(2))).is(201);

        assertThat(history("change")).containsExactly("10", "-2", "-3", "3");
    }

    @Test
    void aRevaluationTakesCountsTooAndPreviewsTheirEffect() {
        buy(10, 10, on(1));
        buy(5, 40, on(3));
        sell(5, on(4));

        admin.post(PATH + "?dryRun=true", body("'counts':[{'sku':'Bolt','counted':5,'countedAt':'" + day(2) + "'}]"))
                .has("/effect/writeOffCost", "50.00")
                .has("/effect/cogsCost", "25.00");
        revalue("'counts':[{'sku':'Bolt','counted':10}]", "'movements':[" + movement(-1, "SOLD") + "]")
                .is(201);

        assertThat(history("change")).endsWith("-1", "1");
    }

    @Test
    void aDateAloneComesAfterThatDaysMovements() {
        String moved = buy(1, 1, on(1));
        buy(2, 1, "'occurredAt':'2026-01-02T15:00:00Z'");
        buy(3, 1, on(4));

        backdate(movement(4, "PURCHASE", on(2)), movement(5, "PURCHASE", on(2))).is(201);
        correct(moved, on(2)).is(201);

        assertThat(history("change")).containsExactly("2", "4", "5", "1", "3");
    }

    @Test
    void everyBookingRouteRevaluesWithTheFlagAndNamesItWithout() {
        buy(10, 10, on(1));
        sell(5, on(20));
        String order = order(1, 1);
        List<Function<String, Reply>> routes = List.of(
                query -> admin.post(
                        "/api/stock-movements" + query, "{'movements':[" + movement(1, "PURCHASE", on(2)) + "]}"),
                query -> admin.post(
                        order + "/receipts" + query,
                        "{'receivedAt':'%s','lines':[{'itemId':'%s','quantity':1}]}".formatted(day(3), item)),
                query -> admin.upload("movements" + query, "sku,change,reason,date\nBolt,1,PURCHASE," + day(4)),
                query -> admin.post(
                        "/api/stock-counts" + query,
                        "{'counts':[{'sku':'Bolt','counted':9,'expected':13,'countedAt':'" + day(5) + "'}]}"));

        for (Function<String, Reply> route : routes) {
            assertThat(route.apply("").text("/message")).contains("revalue=true");
            assertThat(route.apply(FLAG).status()).isIn(200, 201);
        }

        assertThat(history("quantityAfter")).containsExactly("10", "11", "12", "13", "9", "4");
        admin.post("/api/stock-movements" + FLAG, "{'movements':[" + movement(-1, "SOLD") + "]}")
                .is(201)
                .has("/0/quantityAfter", 3);
        admin.upload("movements" + FLAG, "sku,change,reason,date\nBolt,-99,SOLD," + day(4))
                .is(400)
                .blames("rows[2].change");
        admin.get(PATH).has("/totalElements", routes.size());
    }

    @Test
    void nothingChangesAClosedDayUntilItIsReopened() {
        String closed = buy(8, 10, on(1));
        buy(4, 16, on(1));
        sell(10, on(2));
        String open = buy(1, 1, on(9));
        admin.put("/api/books", "{'closedThrough':'" + calendar.today() + "'}")
                .is(400)
                .blames("closedThrough");
        admin.put("/api/books", "{'closedThrough':'" + day(5) + "'}").is(200).has("/closedThrough", day(5));

        Stream.of(
                        admin.book(movement(1, "PURCHASE", on(5))),
                        backdate(movement(1, "PURCHASE", on(5))),
                        count(FLAG, 1, day(5)),
                        correct(closed, "'unitCost':1"),
                        correct(closed, on(7)),
                        correct(open, on(5)),
                        revalue(landed(1, "VALUE", closed)),
                        change(FLAG, "costing", "FIFO"),
                        admin.upload("movements" + FLAG, "sku,change,reason,date\nBolt,1,PURCHASE," + day(5)))
                .forEach(reply -> reply.fails(409, "error.books.closed"));
        correct(open, on(6)).is(201);

        admin.put("/api/books", admin.get("/api/books").json()).is(200);
        admin.put("/api/books", "{'closedThrough':null}")
                .has("/changes/0/createdBy", ADMIN)
                .has("/changes/1/closedThrough", day(5));
        correct(closed, "'unitCost':1").is(201);
    }

    @Test
    void aFormThatWasOpenedEarlierDoesNotReopenWhatHasBeenClosedSince() {
        Reply opened = admin.get("/api/books");
        String version =
                admin.put("/api/books", "{'closedThrough':'" + day(9) + "'}").text("/version");
        String earlier = "{'closedThrough':'" + day(5) + "','version':%s}";

        admin.put("/api/books", earlier.formatted(opened.text("/version"))).is(409);
        admin.with("If-Match", opened.header("ETag"))
                .put("/api/books", "{'closedThrough':null}")
                .is(412);
        admin.get("/api/books").has("/closedThrough", day(9));

        admin.put("/api/books", earlier.formatted(version)).is(200).has("/closedThrough", day(5));
    }
}
