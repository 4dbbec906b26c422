package com.smartsupplypro.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LateCostTest extends MonthEndTest {
    private String receipt;

    @BeforeEach
    void buyAndSellInJanuaryAndCloseIt() {
        bought("Bolt", 10);
        receipt = buy("Bolt", 10, 10, at("01-05"));
        sell("Bolt", 4, at("01-20")).is(201);
        close("01-31");
    }

    @Test
    void freightThatComesLateIsBookedInTheFirstOpenDay() {
        lateFreight(25, receipt)
                .is(201)
                .has("/lateOn", "2026-02-01")
                .has("/effect/cogsCost", "10.00")
                .has("/effect/endingValue", "15.00");

        assertThat(figuresOf(1)).isEqualTo("100.00 40.00 60.00");
        assertThat(figuresOf(2)).isEqualTo("25.00 10.00 75.00");
        assertThat(history("Bolt", "reason", "change", "value", "late"))
                .containsExactly(
                        "PURCHASE 10 100.00 false",
                        "SOLD -4 -40.00 false",
                        "PURCHASE 0 25.00 true",
                        "SOLD 0 -10.00 true");
        assertThat(stock("Bolt")).isEqualTo("6 75.00");
        admin.get("/api/analytics/valuation?asOf=2026-01-31").has("/content/0/stockValue", "60.00");
        admin.get("/api/analytics/valuation?asOf=2026-02-01").has("/content/0/stockValue", "75.00");
        assertThat(admin.get("/api/stock-history/search?summaryLine=COGS&startDate=2026-02-01")
                        .rows("value"))
                .containsExactly("-10.00");
    }

    @Test
    void theRefusalNamesTheFlagOnlyWhereItHelps() {
        refused(409, "error.books.closed", () -> freight(25, receipt))
                .has("/remedies/0", "late=true")
                .says("late=true");
        Supplier<Reply> resize = () -> admin.post(
                "/api/revaluations?late=true",
                "{'note':'n','corrections':[{'entryId':'" + receipt + "','change':12}]}");
        assertThat(refused(409, "error.books.closed", resize).body()).doesNotContain("late=true");
    }

    @Test
    void lateEntriesComeBeforeAllOthersOfTheirInstant() {
        sell("Bolt", 6, at("02-01")).is(201);
        lateFreight(25, receipt).is(201);

        assertThat(history("Bolt", "value", "quantityAfter")).endsWith("25.00 6", "-10.00 6", "-75.00 0");
    }

    @Test
    void furtherCostsShareTheEntriesAndARebateTakesThemAway() {
        lateFreight(25, receipt).is(201);
        lateFreight(5, receipt).is(201);
        assertThat(history("Bolt", "value")).containsExactly("100.00", "-40.00", "30.00", "-12.00");

        lateFreight(-30, receipt).is(201);
        assertThat(history("Bolt", "value")).containsExactly("100.00", "-40.00");
    }

    @Test
    void aLateEntryIsFrozenOnceItsDayIsClosedAndNeverCorrected() {
        lateFreight(25, receipt).is(201);
        String late = history("Bolt", "id").get(2);
        close("02-28");
        lateFreight(10, receipt).is(201);

        assertThat(List.of(figuresOf(1), figuresOf(2), figuresOf(3)))
                .containsExactly("100.00 40.00 60.00", "25.00 10.00 75.00", "10.00 4.00 81.00");
        entry(late).has("/late", true);
        refused(409, "stock.correction.of.late", () -> correct("'entryId':'" + late + "','void':true"));
        refused(409, "stock.correction.of.late", () -> admin.post("/api/stock-history/" + late + "/reversal"));
        refused(400, "stock.landed.no.receipt", () -> lateFreight(1, late));
    }

    @Test
    void reopeningTakesLateCostsBackAndItsDryRunSaysByHowMuch() {
        lateFreight(25, receipt).is(201);
        close("02-28");
        lateFreight(10, receipt).is(201);

        Reply preview = admin.put("/api/books?dryRun=true", "{'closedThrough':null}")
                .is(200)
                .has("/effect/purchasesCost", "10.00");
        assertThat(preview.json()
                        .get("monthEffects")
                        .valueStream()
                        .map(month -> month.get("month").asString() + " "
                                + Reply.values(month.get("effect"), "purchasesCost", "cogsCost")))
                .containsExactly("2026-01 35.00 14.00", "2026-02 -25.00 -10.00");
        assertThat(figuresOf(1)).isEqualTo("100.00 40.00 60.00");

        close("01-10");
        assertThat(history("Bolt", "value", "late")).containsExactly("100.00 false", "35.00 true", "-54.00 false");
        close(null);
        assertThat(history("Bolt", "value")).containsExactly("135.00", "-54.00");
        assertThat(figuresOf(1)).isEqualTo("135.00 54.00 81.00");
        sell("Bolt", 1, at("01-21")).is(201);
    }

    @Test
    void aLateCostPassesThroughWhatWasMade() {
        close(null);
        made("Frame");
        String build = build("1 Frame", "2 Bolt", at("01-25")).is(201).id();
        close("01-31");

        assertThat(each(lateFreight(25, receipt), "reached", "itemName", "valueChange"))
                .containsExactly("Frame 5.00");
        assertThat(history("Frame", "reason", "value", "late"))
                .containsExactly("BUILD_OUTPUT 20.00 false", "BUILD_OUTPUT 5.00 true");
        admin.post(
                        "/api/revaluations?late=true",
                        "{'note':'n','corrections':[{'buildId':'" + build + "','extraCost':3}]}")
                .is(201);
        assertThat(stock("Frame")).isEqualTo("1 28.00");
        assertThat(month(2).values("madeCost", "usedCost")).isEqualTo("8.00 5.00");
        admin.get("/api/builds/" + build).has("/cost", "20.00");
    }

    @Test
    void aLateCorrectionOfTheCostLeavesTheClosedDaysTheirPrice() {
        admin.post(
                        "/api/revaluations?late=true",
                        "{'note':'n','corrections':[{'entryId':'" + receipt + "','unitCost':12}]}")
                .is(201);
        String trend = "/api/analytics/price-trend?start=2026-01-01&end=2026-01-31&itemId=" + id("Bolt");

        entry(receipt).has("/unitCost", "12.00").has("/value", "100.00");
        admin.get(trend).has("/0/price", "10.00");
        assertThat(List.of(
                        unbilled("01-31").text("/totalValue"), unbilled("02-01").text("/totalValue")))
                .containsExactly("100.00", "120.00");
        close(null);
        admin.get(trend).has("/0/price", "12.00");
    }

    @Test
    void onlyAnAdministratorBooksLate() {
        Api.of(mvc, ADMIN, "USER")
                .post(
                        "/api/revaluations?late=true",
                        "{'note':'n','corrections':[{'entryId':'" + receipt + "','unitCost':12}]}")
                .is(403);
    }

    @Test
    void lateCostsAndReopeningsAtOnceLeaveSoundBooks() {
        List<CompletableFuture<Void>> work = Stream.<IntConsumer>of(
                        round -> lateFreight(1, receipt).is(201), round -> close(round % 2 == 0 ? null : "01-31"))
                .map(step -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 20).forEach(step), task -> new Thread(task).start()))
                .toList();
        work.forEach(CompletableFuture::join);

        assertThat(stock("Bolt")).isEqualTo("6 72.00");
        close(null);
        assertThat(history("Bolt", "value")).containsExactly("120.00", "-48.00");
    }

    @Test
    void theLedgerCheckFindsALateEntryThatIsOff() {
        lateFreight(25, receipt).is(201);
        admin.checkLedger();
        String shift =
                "update stock_entry set deferred_value = deferred_value + ?, value_change = value_change - ? where id < 0 and reason = 'SOLD'";
        jdbc.sql(shift).params(1, 1).update();
        admin.get("/api/admin/ledger-check")
                .has("/consistent", false)
                .has("/problems/0", "The late entries of " + id("Bolt") + " are not what its closed days keep back");
        jdbc.sql(shift).params(-1, -1).update();
    }
}
