package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.support.Reply;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Short requests that would touch more rows than the largest import has. */
class FanOutTest extends PlacesTest {
    private static final String TOUCHED = "error.limit.touched";
    private static final String ANSWER = "error.limit.answer";

    @Test
    void movingManySerialNumbersBackAndForthIsRefusedWhole() {
        track("SERIAL");
        Stream.of("A", "B")
                .forEach(series -> buy(
                        1000,
                        1,
                        serials(IntStream.range(0, 1000)
                                .mapToObj(i -> series + i)
                                .toArray(String[]::new))));
        String there = "{'sku':'Bolt','quantity':2000,'fromLocationId':'%s','toLocationId':'%s'}";
        String pair = there.formatted(MAIN, shop) + "," + there.formatted(shop, MAIN);

        refused(
                        400,
                        "transfers[50]",
                        () -> admin.post("/api/stock-transfers", "{'transfers':[" + repeated(150, pair) + "]}"))
                .has("/code", TOUCHED);

        admin.post("/api/stock-transfers", "{'transfers':[" + pair + "]}").is(201);
    }

    @Test
    void landedCostsThatSpreadOverTooManyReceiptsAreRefused() {
        String order = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':250}]}".formatted(supplier, item))
                .id();
        admin.post("/api/purchase-orders/" + order + "/place").is(200);
        admin.post(
                        "/api/purchase-orders/" + order + "/receipts",
                        "{'lines':[" + repeated(250, "{'itemId':'" + item + "','quantity':1}") + "]}")
                .is(201);

        admin.post(
                        "/api/revaluations",
                        "{'note':'n','landedCosts':["
                                + repeated(1000, "{'amount':9,'by':'VALUE','orderId':'" + order + "'}") + "]}")
                .fails(400, TOUCHED);
    }

    @Test
    @Tag("once")
    void whatHasTooManyAllocationsIsReadInPortionsAndNotReplayed() {
        String first = buy(5, 1, in(shop), on(2));
        String second = buy(5, 1, in(shop), on(3));
        String transfer = transfer(1, shop, cellar).text("/0/id");
        transfer(1, shop, cellar).is(201);
        // Lines that move nothing stand in for serial numbers, which would take a minute to book.
        jdbc.sql("""
                insert into allocation (step_id, item_id, line_index, occurred_at, internal, location_id, lot_id, change_milli, since_at, since_id)
                select step_id, item_id, x + 1, occurred_at, internal, location_id, lot_id, 0, since_at, since_id
                from allocation, system_range(1, 200000) where step_id = ?""").param(Ids.ENTRY.parse(second)).update();

        Reply newest = admin.get("/api/stock-history");
        assertThat(newest.rows("id")).containsExactly(second);
        assertThat(newest.header("Link")).contains("before=" + second);
        assertThat(admin.get("/api/stock-history?before=" + second).rows("id")).containsExactly(first);
        admin.get("/api/stock-history/search").fails(400, ANSWER);
        admin.get("/api/stock-history/search?size=1").is(200);
        assertThat(admin.get("/api/exports/movements").is(200).body()).contains(first, second);
        backdate(movement(1, "PURCHASE", on(1))).fails(400, TOUCHED);
        correct("'entryId':'" + first + "','unitCost':3").is(201);
        admin.get("/api/inventory/" + item).has("/stockValue", "20.00");

        jdbc.sql("update allocation set step_id = ? where line_index > 1")
                .param(Ids.TRANSFER.parse(transfer))
                .update();
        admin.get("/api/stock-transfers").fails(400, ANSWER);
        truncate("allocation");
    }

    @Test
    @Tag("once")
    void anItemWithTheMostPlacesTakesNoFurtherOneButCanBeMovedAndSold() {
        track("SERIAL");
        buy(2, 1, serials("A", "B"));
        // Places alone stand in for booked serial numbers, which would take a minute.
        jdbc.sql("""
                insert into stock_place (item_id, lot_id, location_id, quantity_milli, since_at, since_id)
                select item_id, 0, -x, 1000, since_at, since_id
                from (select * from stock_place limit 1), system_range(1, 199997)""").update();
        buy(1, 1, serials("C"));

        admin.book(movement(1, "PURCHASE", serials("D"))).fails(400, "error.limit.places");

        transfer(1, MAIN, shop, serials("A")).is(201);
        admin.book(movement(-1, "SOLD", serials("B")), movement(1, "PURCHASE", serials("D")))
                .is(201);
        truncate("stock_place");
    }

    @Test
    void theLedgerCheckFollowsMoreStepsThanItHoldsAtOnce() {
        buy(5, 1);
        String there = "{'sku':'Bolt','quantity':2,'fromLocationId':'%s','toLocationId':'%s'}";
        String pair = there.formatted(MAIN, shop) + "," + there.formatted(shop, MAIN);
        admin.post("/api/stock-transfers", "{'transfers':[" + repeated(300, pair) + "]}")
                .is(201);
        String last = buy(1, 1, in(shop));
        admin.checkLedger();

        jdbc.sql("update allocation set location_id = 1 where step_id = ?")
                .param(Ids.ENTRY.parse(last))
                .update();
        admin.get("/api/admin/ledger-check").has("/consistent", false);
        emptyStore();
    }

    @Test
    @Tag("once")
    void theFeedEndsEarlyBeforeItsEventsGrowTooLarge() {
        admin.get("/api/events").is(200);
        jdbc.sql("update event set data = concat('\"', repeat('x', 9000000), '\"')")
                .update();

        Reply some = admin.get("/api/events");
        assertThat(some.json().get("events")).hasSize(2);
        assertThat(admin.get("/api/events?after=" + some.text("/next")).json().get("events"))
                .hasSize(2);
        admin.get("/api/audit-log").fails(400, ANSWER);
    }

    @Test
    void aTimeThatHasNoFourDigitYearIsRefused() {
        buy(1, 1);
        String late = "'expiresAt':'9999-12-31T23:00:00-05:00'";

        reserve(1, late).fails(400, "error.limit.time");
        admin.post("/api/tokens", "{'name':'t'," + late + "}").fails(400, "error.limit.time");
        reserve(1, "'expiresAt':'9999-12-31'").has("/expiresAt", "9999-12-31T23:59:59.999Z");
    }

    /** Deleting so many rows one by one takes longer than the test. */
    private void truncate(String table) {
        jdbc.sql("truncate table " + table).update();
        emptyStore();
    }

    private static String repeated(int times, String element) {
        return String.join(",", Collections.nCopies(times, element));
    }
}
