package com.smartsupplypro.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalQuantityTest extends BooksTest {
    @Test
    void tenthsAddUpExactlyAndWholeQuantitiesAreWrittenWhole() {
        item = create("Flour", "'price':3,'unit':'kg','decimals':3,'quantity':0.1,'minQty':0.25")
                .is(201)
                .id();
        buy("0.2", 3);
        sell("0.3");
        buy("5.000", 3);

        assertThat(history("change", "quantityAfter", "value", "unit"))
                .containsExactly("0.1 0.1 0.30 kg", "0.2 0.3 0.60 kg", "-0.3 0 -0.90 kg", "5 5 15.00 kg");
        assertThat(admin.get("/api/inventory/" + item).body()).contains("\"quantity\":5,", "\"minimumQuantity\":0.25,");
        summary().has("/purchasesQty", "5.3").has("/cogsQty", "0.3").has("/endingQty", 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 1.5    | Must be a whole number
            1 | 1.55   | Must be a number with at most 1 decimal places
            3 | 1.5555 | Must be a number with at most 3 decimal places
            """)
    void everyRouteRefusesMoreDecimalsThanTheItemHas(int decimals, String quantity, String text) {
        change("", "decimals", decimals).is(200);
        String order = "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':%s}]}";
        String placed = "/api/purchase-orders/"
                + admin.post("/api/purchase-orders", order.formatted(supplier, item, 9))
                        .id();
        admin.post(placed + "/place").is(200);

        Map.of(
                        "quantity",
                        create("Other", "'price':1,'decimals':%s,'quantity':%s".formatted(decimals, quantity)),
                        "minimumQuantity",
                        change("", "minimumQuantity", quantity),
                        "movements[0].change",
                        admin.book("{'sku':'bolt','reason':'PURCHASE','change':" + quantity + "}"),
                        "counts[0].counted",
                        count("", quantity, day(1)),
                        "lines[0].quantity",
                        admin.post("/api/purchase-orders", order.formatted(supplier, item, quantity)))
                .forEach((field, reply) ->
                        reply.fails(400, "error.invalid.format").has("/fieldErrors/" + field, text));
        admin.post(placed + "/receipts", "{'lines':[{'itemId':'%s','quantity':%s}]}".formatted(item, quantity))
                .is(400)
                .blames("lines[0].quantity");
        admin.patch("/api/inventory/" + item + "/quantity?reason=PURCHASE&delta=" + quantity)
                .fails(400, "error.invalid.parameter")
                .blames("delta");
        admin.upload("movements?decimal=point", "sku,change,reason\nBolt," + quantity + ",PURCHASE")
                .is(400)
                .blames("rows[2].change");
        assertThat(history()).isEmpty();
    }

    @Test
    void decimalsFallOnlyWhereNoStoredQuantityHasMore() {
        change("", "decimals", 3).is(200);
        buy("2.5", 1);
        change("", "decimals", 0).fails(409, "inventory.item.decimals.in.use").blames("decimals");
        change("", "minimumQuantity", "0.25").is(200);
        change("", "decimals", 1).is(409);
        change("", "minimumQuantity", 0).is(200);
        String draft = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':0.75}]}".formatted(supplier, item))
                .id();
        admin.get("/api/inventory/" + item).has("/onOrder", "0.75");
        change("", "decimals", 1).is(409);
        admin.delete("/api/purchase-orders/" + draft).is(204);

        change("", "decimals", 1).is(200).has("/decimals", 1);
    }

    @Test
    void aSuggestionIsRoundedUpToTheItemsDecimals() {
        item = create("Rope", "'price':3,'decimals':1,'quantity':1.5,'minQty':2")
                .id();
        sell(1);

        assertThat(admin.get("/api/reorder-suggestions").rows("onHand", "suggestedQuantity"))
                .containsExactly("0.5 1.9");
    }

    @Test
    void aPriceMayBeForManyUnitsAndEveryCostIsForOne() {
        Reply screw = create("Screw", "'price':0.42,'pricePer':100,'quantity':1000,'sellingPrice':0.9");
        item = screw.id();
        assertThat(screw.values("price", "totalValue", "stockValue", "averageCost", "sellingPrice"))
                .isEqualTo("0.42 4.20 4.20 0.0042 0.90");

        change("", "pricePer", 10_000).is(200).has("/totalValue", "0.04");
        change("", "sellingPrice", 0).is(200);
        buy(500_000, "0.000041");

        assertThat(history("reason", "priceAtChange", "value"))
                .containsExactly("INITIAL_STOCK 0.0042 4.20", "PRICE_CHANGE 0.000042 0.00", "PURCHASE 0.000041 20.50");
        admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':10000}]}".formatted(supplier, item))
                .has("/lines/0/unitCost", "0.000042")
                .has("/total", "0.42");
        create("Odd", "'price':1,'pricePer':12,'decimals':4,'sellingPrice':-1,'unit':'seventeen letters'")
                .blames("decimals", "pricePer", "sellingPrice", "unit");
    }

    @Test
    void anUpdateThatDoesNotNameTheNewFieldsLeavesThem() {
        String[] fields = {"unit", "decimals", "pricePer", "sellingPrice", "costing"};
        item = create("Wire", "'price':9,'unit':'m','decimals':2,'pricePer':100,'sellingPrice':15,'costing':'fifo'")
                .id();

        assertThat(admin.put(
                                "/api/inventory/" + item,
                                "{'name':'Cable','supplierId':'%s','price':9,'quantity':0.25}".formatted(supplier))
                        .is(200)
                        .values(fields))
                .isEqualTo("m 2 100 15.00 FIFO");
    }

    @Test
    void aColumnThatMeansSomethingElseInItsFileIsLeftOutAsBefore() {
        String file =
                "name,supplier,price,Unit,active,selling price\nTea,Acme,18,10 boxes x 20 bags,since 1996,on request\nSalt,Acme,1,kg,yes,2";

        admin.upload("items?map=Unit:unit", file).is(400).blames("rows[2].unit");
        admin.upload("items", file).is(200).has("/ignoredColumns", "[\"Unit\",\"active\",\"selling price\"]");

        assertThat(admin.get("/api/inventory").rows("unit", "sellingPrice")).containsOnly("null null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format=csv", "lang=de", "format=xlsx"})
    void anExportBringsThemIntoAnotherStore(String form) {
        String[] fields = {"quantity", "unit", "decimals", "pricePer", "sellingPrice", "costing", "active"};
        create(
                        "Wire",
                        "'price':9,'unit':'m','decimals':3,'quantity':1.125,'pricePer':100,'sellingPrice':15,'costing':'FIFO','active':false")
                .is(201);
        List<String> before = admin.get("/api/inventory").rows(fields);
        byte[] file = admin.get("/api/exports/items?" + form).bytes();
        emptyStore();
        admin.supplier("Acme");

        admin.upload("items", file).has("/created", 2);

        assertThat(admin.get("/api/inventory").rows(fields)).isEqualTo(before);
    }
}
