package com.smartsupplypro.selling;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RevenueTest extends SellingTest {
    @BeforeEach
    void buyTenLampsAtTen() {
        bought("Lamp", 10, "'category':'Lights'");
        receipt = buy("Lamp", 10, 10, on(5));
    }

    private String receipt;

    @Test
    void aSaleShowsItsPriceItsCustomerAndItsRevenueOrNothing() {
        assertThat(sell("Lamp", 3, price("19.995"), to("Café Nord")).rows("salePrice", "customer", "revenue"))
                .containsExactly("19.995 Café Nord 59.99");
        assertThat(sell("Lamp", 1).rows("salePrice", "customer", "revenue")).containsExactly("null null null");
        admin.patch("/api/inventory/" + id("Lamp") + "/quantity?delta=-1&reason=SOLD&salePrice=0&customer=Gift")
                .is(200);

        assertThat(margins("customer"))
                .containsExactly(
                        "Café Nord 3 59.99 30.00 29.99 0.00",
                        "null 1 0.00 0.00 0.00 10.00",
                        "Gift 1 0.00 10.00 -10.00 0.00");
        admin.get("/api/stock-history/search?customer=nord").has("/totalElements", 1);
        admin.get("/api/recent-sales").has("/priced", true).has("/customers", "[\"Gift\",\"Café Nord\"]");
    }

    @Test
    void badPricesAreRefusedByTheirField() {
        sell("Lamp", 1, price(-1)).is(400).blames("movements[0].salePrice");
        sell("Lamp", 1, price("1.0000001")).is(400).blames("movements[0].salePrice");
        move("Lamp", -1, "LOST", price(1)).is(400).blames("movements[0].salePrice");
        move("Lamp", 1, "PURCHASE", to("X")).is(400).blames("movements[0].customer");
        correct("'entryId':'" + receipt + "','salePrice':1").is(400).blames("corrections[0].salePrice");
        admin.get("/api/recent-sales").has("/priced", false);
    }

    @Test
    void returnsShareTheirSalesRevenueToTheCentUnlessTheyGiveAPrice() {
        String sale = sell("Lamp", 3, price("3.333333"), to("Ada Ltd")).text("/0/id");

        assertThat(back(sale).rows("customer", "revenue")).containsExactly("Ada Ltd -3.33");
        String second = back(sale).has("/0/revenue", "-3.34").text("/0/id");
        back(sale, price(2)).has("/0/revenue", "-2.00");
        admin.post("/api/stock-history/" + second + "/reversal")
                .is(201)
                .has("/revenue", "3.34")
                .has("/customer", "Ada Ltd");
        move("Lamp", 1, "RETURNED_BY_CUSTOMER").has("/0/revenue", null);
    }

    @Test
    void priceAndCustomerAreCorrectedInClosedDaysTooAndReturnsFollow() {
        String sale = sell("Lamp", 4, on(10), to("Ada")).text("/0/id");
        String back = back(sale, on(12)).text("/0/id");
        close("01-31");
        String figures = figuresOf(1);
        assertThat(margins("month")).containsExactly("2026-01 3 0.00 0.00 0.00 30.00");

        correct("'entryId':'" + sale + "','salePrice':25,'customer':'Bo'")
                .is(201)
                .has("/changes/0/after/salePrice", "25.00");
        assertThat(entry(back).values("customer", "revenue")).isEqualTo("Bo -25.00");
        assertThat(margins("month")).containsExactly("2026-01 3 75.00 30.00 45.00 0.00");
        assertThat(figuresOf(1)).isEqualTo(figures);
        correct("'entryId':'" + sale + "','salePrice':26,'change':-5").fails(409, "error.books.closed");
    }

    @Test
    void revenueFollowsTheQuantityAndGoesWithTheReason() {
        String sale = sell("Lamp", 4, price(20), to("Ada")).text("/0/id");
        correct("'entryId':'" + sale + "','change':-5").is(201);
        entry(sale).has("/revenue", "100.00");
        correct("'entryId':'" + sale + "','reason':'LOST'").is(201).has("/changes/0/before/customer", "Ada");
        assertThat(entry(sale).values("salePrice", "customer", "revenue")).isEqualTo("null null null");
        assertThat(margins("category")).isEmpty();
    }

    @Test
    void aKitsRevenueIsSpreadByItsPartsValueWhenBookedAndItShowsAsItself() {
        bought("Bulb", 1);
        buy("Bulb", 20, 2.5, on(5));
        kit("Set", "1 Lamp; 2 Bulb");
        Reply sold = sell("Set", 2, price(25), on(10));
        assertThat(sold.rows("salePrice", "revenue")).containsExactly("25.00 33.33", "25.00 16.67");

        freight(100, receipt).is(201);
        correct("'entryId':'" + sold.text("/1/id") + "','salePrice':30").is(201);
        assertThat(history("Lamp", "salePrice", "revenue")).endsWith("30.00 40.00");
        assertThat(move("Set", 1, "RETURNED_BY_CUSTOMER", "'returnOf':'" + sold.text("/0/id") + "'")
                        .rows("revenue"))
                .containsExactly("-20.00", "-10.00");
        assertThat(margins("item")).containsExactly("Set 1 30.00 25.00 5.00 0.00");
        assertThat(margins("category")).containsExactly("null 1 30.00 25.00 5.00 0.00");
    }

    @Test
    void aWorthlessKitsRevenueIsSpreadEvenlyAndAVoidedPartLeavesItToTheOthers() {
        bought("Leaflet", 1);
        bought("Sticker", 1);
        Stream.of("Leaflet", "Sticker").forEach(sku -> buy(sku, 5, 0));
        kit("Gift", "1 Leaflet; 1 Sticker");
        Reply sold = sell("Gift", 1, price("0.05"));
        assertThat(sold.rows("revenue")).containsExactly("0.03", "0.02");

        correct("'entryId':'" + sold.text("/0/id") + "','void':true").is(201);
        assertThat(margins("item")).containsExactly("Gift 1 0.05 0.00 0.05 0.00");
    }

    @Test
    void theMarginFollowsFreightThroughABuildAndALateCostCountsForItsSalesOnItsOwnDay() {
        made("Shade");
        build("4 Shade", "4 Lamp", on(6)).is(201);
        sell("Shade", 2, price(30), to("Ada"), on(10)).is(201);
        sell("Lamp", 1, on(11)).is(201);
        freight(10, receipt).is(201);
        assertThat(margins("month")).containsExactly("2026-01 3 60.00 22.00 38.00 11.00");

        close("01-31");
        lateFreight(20, receipt).is(201);
        assertThat(margins("month"))
                .containsExactly("2026-01 3 60.00 22.00 38.00 11.00", "2026-02 0 0.00 4.00 -4.00 2.00");
        assertThat(margins("customer")).containsExactly("Ada 2 60.00 26.00 34.00 0.00", "null 1 0.00 0.00 0.00 13.00");
        close("01-10");
        assertThat(margins("month")).containsExactly("2026-01 3 60.00 26.00 34.00 13.00");
    }

    @Test
    void groupsFollowACategoryAMergeAndTheSpellingsOfAName() {
        bought("Lamp2", 10);
        buy("Lamp2", 1, 10, on(5));
        sell("Lamp", 1, price(15), to("ACME"), on(6)).is(201);
        sell("Lamp2", 1, price(12), to("Acme"), on(7)).is(201);
        assertThat(margins("category"))
                .containsExactly("Lights 1 15.00 10.00 5.00 0.00", "null 1 12.00 10.00 2.00 0.00");

        admin.post("/api/inventory/" + id("Lamp") + "/merge", "{'fromId':'" + id("Lamp2") + "'}")
                .is(200);
        admin.send("PATCH", "/api/inventory", "{'itemIds':['" + id("Lamp") + "'],'set':{'category':'Lamps'}}")
                .is(200);
        assertThat(Stream.of("category", "item", "customer").flatMap(by -> margins(by).stream()))
                .containsExactly(
                        "Lamps 2 27.00 20.00 7.00 0.00",
                        "Lamp 2 27.00 20.00 7.00 0.00",
                        "ACME 2 27.00 20.00 7.00 0.00");
        assertThat(admin.get("/api/exports/margins?readable=true&lang=de&by=category&" + YEARS)
                        .body()
                        .lines())
                .contains("Marge;7,00", "Lamps;;2;;27,00;20,00;7,00;0,00");
    }

    @Test
    void aPriceBelowCostIsAWarningWhereverItIsGiven() {
        kit("Set", "2 Lamp");
        String warned = "/api/stock-movements?warn=true";
        String movement = "{'movements':[{'sku':'%s','change':-1,'reason':'SOLD','salePrice':%s}]}";
        admin.post(warned, movement.formatted("Lamp", "9.99"))
                .warns("price.below.cost movements[0].salePrice")
                .says("9.99", "10.00");
        admin.post(warned, movement.formatted("Set", 19))
                .warns("price.below.cost movements[0].salePrice")
                .says("Set", "20.00");
        String sale = admin.post(warned, movement.formatted("Lamp", 10)).is(201).text("/0/id");
        admin.post(
                        "/api/revaluations?warn=true",
                        "{'note':'n','corrections':[{'entryId':'" + sale + "','salePrice':1}]}")
                .warns("price.below.cost corrections[0].salePrice");
        reserve("?warn=true", "1 Lamp 'salePrice':1").warns("price.below.cost lines[0].salePrice");
        admin.upload("movements?as=sales&warn=true", "sku,quantity,price\nLamp,1,12\nLamp,1,2\n")
                .fails(409, "error.warning")
                .has("/warnings/0/rows", "[3]");
        admin.post(ORDERS + "/" + reserve("", "1 Lamp 'salePrice':1").id() + "/fulfil?warn=true")
                .is(201);
    }

    @Test
    void theLedgerCheckFindsARevenueThatIsOff() {
        String sale = sell("Lamp", 1, price(12)).text("/0/id");
        jdbc.sql("update stock_entry set revenue = revenue + 1").update();
        assertThat(admin.get("/api/admin/ledger-check").text("/problems")).contains(sale);
        jdbc.sql("update stock_entry set revenue = revenue - 1").update();
    }

    private Reply back(String sale, String... more) {
        return move("Lamp", 1, "RETURNED_BY_CUSTOMER", ArrayUtils.add(more, "'returnOf':'" + sale + "'"))
                .is(201);
    }
}
