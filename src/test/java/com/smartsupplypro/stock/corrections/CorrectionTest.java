package com.smartsupplypro.stock.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class CorrectionTest extends RevaluingTest {
    @Test
    void aLateDeliveryNoteIsBookedOnItsDay() {
        buy(10, 10, on(1));
        sell(5, on(3));
        assertThat(cogsAndEnding()).isEqualTo("50.00 50.00");

        Reply revaluation =
                backdate(movement(10, "PURCHASE", "'unitCost':20", on(2))).is(201);

        assertThat(cogsAndEnding()).isEqualTo("75.00 225.00");
        assertThat(history("value", "quantityAfter")).containsExactly("100.00 10", "200.00 20", "-75.00 15");
        assertThat(revaluation.values(
                        "effect/purchasesCost",
                        "effect/cogsCost",
                        "effect/endingValue",
                        "entriesRevalued",
                        "changes/0/before",
                        "changes/0/after/change"))
                .isEqualTo("200.00 25.00 175.00 1 null 10");
    }

    @Test
    void aMistypedCostIsCorrectedAfterAPreviewThatStoresNothing() {
        buy(10, 1);
        String mistake = buy(10, 1000);
        sell(5);
        assertThat(cogsAndEnding()).isEqualTo("2502.50 7507.50");
        String before = storedRows();

        Reply preview = admin.post(PATH + "?dryRun=true", body(corrections(mistake, "'unitCost':1")))
                .is(200);
        assertThat(storedRows()).isEqualTo(before);
        Reply done = correct(mistake, "'unitCost':1").is(201);

        assertThat(cogsAndEnding()).isEqualTo("5.00 15.00");
        assertThat(done.values("effect", "changes")).isEqualTo(preview.values("effect", "changes"));
        assertThat(done.values(
                        "createdBy",
                        "changes/0/before/unitCost",
                        "changes/0/after/unitCost",
                        "effect/cogsCost",
                        "entriesRevalued"))
                .isEqualTo(ADMIN + " 1000.00 1.00 -2497.50 2");
        assertThat(admin.get(done.header("Location")).body()).isEqualTo(done.body());
        assertThat(admin.get(PATH + "?entryId=" + mistake + "&itemId=" + item)
                        .json()
                        .at("/content/0"))
                .isEqualTo(done.json());
        assertThat(admin.get(PATH + "?itemId=itm_0").rows()).isEmpty();
        entry(mistake).has("/corrected", true).has("/priceAtChange", "1.00");
    }

    @Test
    void aShortfallAtAnyMomentIsNamedAndOnlyTheResultMustBeSound() {
        String receipt = buy(10, 1, on(1));
        sell(8, on(3));
        buy(10, 1, on(5));

        assertThat(correct(receipt, "'change':5")
                        .fails(409, "stock.revaluation.shortfall")
                        .text("/message"))
                .isEqualTo("Not enough stock of 'Bolt': at 2026-01-03T00:00:00.000Z it would be short by 3");
        backdate(movement(-3, "LOST", on(4))).is(409).blames("movements[0].change");

        revalue(corrections(receipt, "'change':5"), "'movements':[" + movement(3, "PURCHASE", on(2)) + "]")
                .is(201);
        assertThat(history("quantityAfter")).containsExactly("5", "8", "0", "10");
    }

    @Test
    void aVoidedEntryStaysInTheHistoryAndLeavesTheReports() {
        buy(10, 1, on(1));
        String loss = book(-2, "LOST", on(9));
        String sale = sell(3, on(9));
        String reversal = reverse(sale).id();

        correct(loss, "'void':true").is(201).has("/effect/writeOffCost", "-2.00");
        correct(sale, "'change':-1").fails(409, "stock.correction.of.reversed");
        correct(reversal, "'void':true").fails(409, "stock.correction.of.reversal");
        correct(sale, "'void':true").is(201);

        assertThat(history("change", "value", "voided"))
                .containsExactly("10 10.00 false", "0 0.00 true", "0 0.00 true", "0 0.00 true");
        assertThat(admin.get("/api/analytics/reason-breakdown?startDate=" + day(1))
                        .rows("reason"))
                .containsExactly("PURCHASE");
        correct(loss, "'void':true").fails(409, "stock.correction.of.voided");
        reverse(loss).fails(409, "stock.reversal.of.nothing");
        sell(1, on(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'change':2                 | change
            'change':0                 | change
            'change':-1.5              | change
            'counted':3                | counted
            'unitCost':3               | unitCost
            'reason':'PURCHASE'        | reason
            'reason':'PRICE_CHANGE'    | reason
            'occurredAt':'2999-01-01'  | occurredAt
            'void':true,'change':-1    | void
            'void':false               | entryId
            'voids':true               | voids
            """)
    void aCorrectionMustFitItsEntry(String fields, String blamed) {
        buy(5, 1);

        assertThat(correct(sell(2), fields).is(400).faultyFields()).contains("corrections[0]." + blamed);
    }

    @Test
    void whatCannotBeCorrectedIsRefused() {
        String purchase = buy(1, 1);
        sell(1);
        admin.patch("/api/inventory/" + item + "/price?price=9").is(200);

        admin.post(PATH, "{}").blames("corrections", "note");
        correct("ent_0", "'void':true").fails(404, "error.not.found.entry");
        correct(history("id").get(2), "'void':true").fails(409, "stock.correction.of.price");
        correct(purchase, "'change':2},{'entryId':'" + purchase + "','change':3")
                .is(400)
                .blames("corrections[1].entryId");
        admin.delete("/api/inventory/" + item).is(204);
        correct(purchase, "'unitCost':2").fails(409, "stock.correction.item.deleted");
    }

    @Test
    void anEntryWithReturnsKeepsWhatTheyNeedAndTheyFollowItsValue() {
        String purchase = buy(10, 10, on(1));
        String sale = sell(4, on(2));
        String back = book(3, "RETURNED_BY_CUSTOMER", of(sale), on(4));

        Stream.of("'void':true", "'reason':'LOST'", on(5))
                .forEach(fields -> correct(sale, fields).fails(409, "stock.return.exists"));
        correct(back, on(1)).fails(409, "stock.return.exists");
        correct(sale, "'change':-2").fails(409, "stock.return.exceeds");
        backdate(movement(2, "RETURNED_BY_CUSTOMER", of(sale), on(3))).fails(409, "stock.return.exceeds");
        correct(purchase, "'unitCost':20").is(201).has("/effect/returnsInCost", "30.00");

        reverse(back).is(201);
        correct(sale, "'void':true").is(201);
        summary().has("/endingValue", "200.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AVERAGE", "FIFO"})
    void aReversalThatWouldBecomeImpossibleIsNamedWithItsOriginal(String costing) {
        change("", "costing", costing).is(200);
        String mistake = buy(10, 1000, on(1));
        buy(10, 1, on(2));
        String reversal = reverse(mistake).id();

        assertThat(backdate(movement(-5, "SOLD", on(3)))
                        .fails(409, "stock.revaluation.reversal")
                        .text("/message"))
                .contains(mistake, reversal);
    }

    @Test
    void anOrderFollowsItsReceipt() {
        String order = order(10, 2);
        String first = receive(order, 6);
        String second = receive(order, 4);
        entry(first).has("/orderId", admin.get(order).id());

        correct(first, "'reason':'INITIAL_STOCK'").fails(409, "stock.correction.reason.order");
        correct(first, "'change':7").fails(409, "purchasing.receipt.too.many");
        correct(first, "'change':7},{'entryId':'" + second + "','change':2").is(201);
        assertThat(admin.get(order).values("status", "lines/0/received")).isEqualTo("PARTIALLY_RECEIVED 9");
        correct(first, "'void':true},{'entryId':'" + second + "','void':true").is(201);
        assertThat(admin.get(order).values("status", "lines/0/received")).isEqualTo("ORDERED 0");
    }

    @Test
    void aUserCorrectsOnlyTheirOwnRecentEntries() {
        Api clerk = Api.of(mvc, "clerk@example.com", "USER");
        daysAgo(2, () -> clerk.book(movement(5, "PURCHASE")).is(201));
        String others = buy(1, 1);
        String own = clerk.book(movement(-1, "SOLD")).text("/0/id");

        Stream.of(
                        corrections(history("id").get(0), "'change':6"),
                        corrections(others, "'void':true"),
                        landed(1, "VALUE", others))
                .forEach(part -> clerk.post(PATH, body(part)).fails(403, "error.forbidden"));
        clerk.post(PATH, body(corrections(own, "'void':true"), "'movements':[" + movement(1, "PURCHASE", on(1)) + "]"))
                .is(201);
    }

    @Test
    void aReplayDecidesAnewBetweenTheAverageAndThePriceOfThen() {
        String gain = book(2, "RETURNED_BY_CUSTOMER", on(5));
        admin.patch("/api/inventory/" + item + "/price?price=50").is(200);

        String earlier =
                backdate(movement(1, "PURCHASE", "'unitCost':7", on(1))).text("/changes/0/entryId");
        entry(gain).has("/value", "14.00");
        correct(earlier, "'void':true").is(201);
        entry(gain).has("/value", "6.00");
    }

    @Test
    void aReturnOfTheFirstReleaseShowsByItsValueWhetherItsCostWasGiven() {
        String purchase = buy(10, 10);
        String atAverage = book(1, "RETURNED_BY_CUSTOMER");
        String sameAsAverage = book(1, "RETURNED_BY_CUSTOMER", "'unitCost':10");
        String given = book(1, "RETURNED_BY_CUSTOMER", "'unitCost':4");
        jdbc.sql("update stock_entry set item_price = null, cost_given = false").update();

        correct(purchase, "'unitCost':4").is(201);
        correct(purchase, "'unitCost':20").is(201);

        assertThat(Stream.of(atAverage, sameAsAverage, given)
                        .map(id -> entry(id).text("/value")))
                .containsExactly("20.00", "20.00", "4.00");
    }

    @Test
    void aListShowsTheFirstHundredChangesOfALargeRevaluationOrTheOneAskedFor() {
        buy(1, 1, on(9));
        Reply large = backdate(Stream.generate(() -> movement(1, "PURCHASE", on(2)))
                        .limit(120)
                        .toArray(String[]::new))
                .is(201);
        String last = large.text("/changes/119/entryId");

        assertThat(admin.get(large.header("Location")).json().at("/changes")).hasSize(120);
        Reply page = admin.get(PATH).has("/content/0/changeCount", 120);
        assertThat(page.json().at("/content/0/changes")).hasSize(100);
        assertThat(admin.get(PATH + "?entryId=" + last).rows("changes/0/entryId"))
                .containsExactly(last);
    }

    @Test
    void anotherCostingMethodRevaluesTheWholeHistory() {
        buy(8, 10);
        buy(4, 16);
        sell(10);

        change("?revalue=true", "costing", "FIFO").is(200).has("/stockValue", "32.00");
        assertThat(admin.get(PATH).rows("changes/0/before/costing", "changes/0/after/costing", "effect/cogsCost"))
                .containsExactly("AVERAGE FIFO -8.00");
        admin.checkLedger();

        change("?revalue=true", "costing", "AVERAGE").is(200).has("/stockValue", "24.00");
        assertThat(layers()).isEmpty();
    }

    @Test
    void anotherCostingMethodWithANewPriceAndQuantityIsOneNewVersion() {
        buy(8, 10);
        buy(4, 16);
        sell(10);
        ObjectNode form = (ObjectNode) admin.get("/api/inventory/" + item).json();

        admin.put(
                        "/api/inventory/" + item + "?revalue=true",
                        form.put("costing", "FIFO").put("price", 7).put("quantity", 3))
                .is(200)
                .has("/stockValue", "39.00")
                .has("/version", form.get("version").asInt() + 1);
        assertThat(admin.get(PATH).rows("changes/0/after/costing", "effect/cogsCost", "effect/purchasesCost"))
                .containsExactly("FIFO -8.00 0.00");
        admin.checkLedger();
    }
}
