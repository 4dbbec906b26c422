package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** 100 beans at 8.00 come on the 2nd. On the 4th, 50 of them and 20.00 make 40 roast, of which 10 are sold on the 6th. */
class CostFlowTest extends MakingTest {
    private String receipt;
    private Reply roasting;

    @BeforeEach
    void roast() {
        bought("Beans", 8);
        made("Roast");
        receipt = buy("Beans", 100, 8, on(2));
        roasting = build("40 Roast", "50 Beans", "'extraCost':20", on(4)).is(201);
        sell("Roast", 10, on(6)).is(201);
    }

    @Test
    void freightOnTheBeansReachesTheRoastAndItsSales() {
        Reply revaluation = freight(100, receipt).is(201);
        assertThat(revaluation.values(
                        "effect/purchasesCost",
                        "effect/usedCost",
                        "effect/madeCost",
                        "effect/cogsCost",
                        "effect/endingValue"))
                .isEqualTo("100.00 50.00 50.00 12.50 87.50");
        assertThat(each(revaluation, "reached", "itemName", "entriesRevalued", "valueChange"))
                .containsExactly("Roast 2 37.50");
        assertThat(stock("Beans")).isEqualTo("50 450.00");
        assertThat(figures()).isEqualTo("470.00 117.50 30 352.50");
        assertThat(admin.get("/api/revaluations?itemId=" + id("Roast")).rows("id", "reached/0/itemName"))
                .containsExactly(revaluation.id() + " Roast");
    }

    @Test
    void aPreviewNamesWhatItReachesAndStoresNothing() {
        String before = storedRows();
        admin.post(
                        "/api/revaluations?dryRun=true",
                        "{'note':'n','corrections':[{'entryId':'" + receipt + "','unitCost':9}]}")
                .has("/reached/0/itemName", "Roast")
                .has("/reachedCount", 1);
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void costFlowsThroughADeletedItem() {
        made("Bag");
        build("3 Bag", "30 Roast").has("/cost", "315.00");
        admin.delete("/api/inventory/" + id("Roast")).is(204);
        freight(100, receipt).is(201);
        assertThat(stock("Bag")).isEqualTo("3 352.50");
        correct("'buildId':'" + roasting.id() + "','extraCost':60").is(201);
        assertThat(stock("Bag")).isEqualTo("3 382.50");
    }

    @Test
    void anotherCostingMethodAndABackdatedReceiptFlowOnToo() {
        admin.post(
                        "/api/stock-movements?revalue=true",
                        "{'movements':[{'sku':'Beans','change':100,'reason':'PURCHASE','unitCost':4," + on(1) + "}]}")
                .is(201);
        assertThat(figures()).isEqualTo("320.00 80.00 30 240.00");
        admin.put(
                        "/api/inventory/" + id("Beans") + "?revalue=true",
                        "{'name':'Beans','price':8,'supplierId':'" + supplier + "','costing':'FIFO'}")
                .is(200);
        assertThat(figures()).isEqualTo("220.00 55.00 30 165.00");
    }

    @Test
    void aBuildIsBackdatedOnlyOnRequest() {
        String earlier = buildOf("10 Roast", "25 Beans", on(3));
        refused(409, "stock.movement.too.early", () -> admin.post("/api/builds", earlier))
                .blames("occurredAt");
        admin.post("/api/builds?revalue=true", earlier).is(201).has("/cost", "200.00");
        assertThat(figures()).isEqualTo("620.00 124.00 40 496.00");
    }

    @Test
    void aBuildTakesAnotherExtraCostOrTimeAndItsEntriesAnotherQuantity() {
        String build = "'buildId':'" + roasting.id() + "',";
        correct(build + "'extraCost':0," + on(5)).is(201).has("/effect/madeCost", "-20.00");
        assertThat(admin.get("/api/builds/" + roasting.id()).values("cost", "extraCost", "entries/1/timestamp"))
                .isEqualTo("400.00 0.00 2026-01-05T00:00:00.000Z");
        correct("'entryId':'" + roasting.text("/entries/0/id") + "','change':-60")
                .is(201);
        correct("'entryId':'" + roasting.text("/entries/1/id") + "','change':48")
                .is(201);
        assertThat(figures()).isEqualTo("480.00 100.00 38 380.00");
        refused(409, "stock.revaluation.shortfall", () -> correct(build + on(7)))
                .says("Roast");
        refused(409, "stock.revaluation.shortfall", () -> correct(build + on(1)))
                .says("Beans");
    }

    @Test
    void aBuildIsVoidedWholeOrNotAtAll() {
        String entry = roasting.text("/entries/1/id");
        for (String field : List.of("'void':true", "'unitCost':1", on(5), "'reason':'PURCHASE'")) {
            refused(409, "stock.correction.of.build", () -> correct("'entryId':'" + entry + "'," + field));
        }
        refused(409, "stock.reversal.of.build", () -> admin.post("/api/stock-history/" + entry + "/reversal"));
        refused(400, "stock.landed.no.receipt", () -> freight(5, entry));
        refused(409, "stock.revaluation.shortfall", () -> correct("'buildId':'" + roasting.id() + "','void':true"));
        correct("'buildId':'" + roasting.id() + "','change':3").is(400).blames("corrections[0].buildId");
        String second = build("5 Roast", "5 Beans", "'extraCost':7").id();
        correct("'buildId':'" + second + "','void':true").is(201).has("/effect/endingValue", "-7.00");
        assertThat(admin.get("/api/builds/" + second).values("voided", "cost")).isEqualTo("true 0.00");
        assertThat(figures()).isEqualTo("420.00 105.00 30 315.00");
        refused(409, "stock.correction.build.voided", () -> correct("'buildId':'" + second + "','extraCost':1"));
    }

    @Test
    void aUserCorrectsOnlyTheirOwnBuilds() {
        Api clerk = Api.of(mvc, "clerk@example.com", "USER");
        String voiding = "{'note':'n','corrections':[{'buildId':'%s','void':true}]}";
        clerk.post("/api/revaluations", voiding.formatted(roasting.id())).is(403);
        clerk.post(
                        "/api/revaluations",
                        voiding.formatted(clerk.post("/api/builds", buildOf("1 Roast", "1 Beans"))
                                .id()))
                .is(201);
    }

    @Test
    void closedDaysTakeNoBuildAndNoOtherCost() {
        admin.put("/api/books", "{'closedThrough':'2026-01-04'}").is(200);
        refused(
                409,
                "error.books.closed",
                () -> admin.post("/api/builds?revalue=true", buildOf("1 Roast", "1 Beans", on(3))));
        refused(409, "error.books.closed", () -> correct("'buildId':'" + roasting.id() + "','extraCost':1"));
    }

    @Test
    void theLedgerCheckFindsABuildThatHasMadeACent() {
        jdbc.sql("update build set extra_cost = 19.99").update();
        assertThat(admin.get("/api/admin/ledger-check")
                        .has("/consistent", false)
                        .body())
                .contains(roasting.id());
        jdbc.sql("update build set extra_cost = 20").update();
    }

    private String figures() {
        return summary().values("madeCost", "cogsCost") + " " + stock("Roast");
    }
}
