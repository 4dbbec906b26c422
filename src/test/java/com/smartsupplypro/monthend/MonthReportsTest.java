package com.smartsupplypro.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class MonthReportsTest extends MonthEndTest {
    @Test
    void theJournalPostsEachReasonToItsAccountAndSwapsSidesForANegativeAmount() {
        bought("Bolt", 10);
        made("Frame");
        move("Bolt", 10, "INITIAL_STOCK", at("01-02")).is(201);
        String receipt = buy("Bolt", 10, 12, at("01-05"));
        sell("Bolt", 4, at("01-06")).is(201);
        move("Bolt", -2, "RETURNED_TO_SUPPLIER", at("01-07"), "'returnOf':'" + receipt + "'")
                .is(201);
        build("1 Frame", "2 Bolt", at("02-03"), "'extraCost':5").is(201);
        move("Bolt", -1, "LOST", at("02-04")).is(201);

        assertThat(journal("01-01", "02-10"))
                .containsExactly(
                        "2026-01-31 stock openingStock 100.00",
                        "2026-01-31 stock purchases 96.00",
                        "2026-01-31 stock priceVariance 2.00",
                        "2026-01-31 cogs stock 44.00",
                        "2026-02-10 stock production 5.00",
                        "2026-02-10 writeOff stock 11.00");
        assertThat(admin.with("Accept-Language", "de")
                        .get("/api/analytics/journal?from=2026-01-06&to=2026-01-06")
                        .rows("date", "text"))
                .containsExactly("2026-01-06 Wareneinsatz");
    }

    @Test
    void purchasesClearAgainstTheBillsAlsoWithLateCostsOnReturnedGoods() {
        bought("Bolt", 10);
        String receipt = buy("Bolt", 10, 10, at("01-05"));
        move("Bolt", -2, "RETURNED_TO_SUPPLIER", at("01-07"), "'returnOf':'" + receipt + "'")
                .is(201);
        close("01-31");
        admin.post(
                        "/api/revaluations?late=true",
                        "{'note':'n','corrections':[{'entryId':'" + receipt + "','unitCost':11}]}")
                .is(201);
        book(draft("02-03", billed("8 Bolt 98")), "?late=true").is(200);

        assertThat(journal("01-01", "02-28"))
                .containsExactly(
                        "2026-01-31 stock purchases 80.00",
                        "2026-02-28 stock purchases 18.00",
                        "2026-02-28 priceVariance stock 2.00");
    }

    @Test
    void accountsDefaultToTheirKeysAndTheStocksStandsApart() {
        bought("Bolt", 10);
        buy("Bolt", 1, 10, at("01-05"));
        admin.get("/api/accounts").has("/priceVariance", "priceVariance");
        admin.put("/api/accounts", "{'stock':'3980','purchases':'3200','cogs':'3200'}")
                .is(200)
                .has("/writeOff", "writeOff");

        assertThat(journal("01-01", "01-31")).containsExactly("2026-01-31 3980 3200 10.00");
        refused(400, "stock.journal.accounts.same", () -> admin.put("/api/accounts", "{'writeOff':'3980'}"))
                .blames("stock");
        admin.put("/api/accounts", "{'purchases':null}")
                .has("/purchases", "purchases")
                .has("/stock", "3980");
    }

    @Test
    void ageingTakesTheOldestStockToHaveLeftFirst() {
        bought("Average", 1);
        bought("Layered", 1, "'costing':'FIFO'");
        for (String sku : List.of("Average", "Layered")) {
            buy(sku, 10, 1, "'occurredAt':'2025-06-29'");
            buy(sku, 10, 2, "'occurredAt':'2025-06-30'");
            buy(sku, 10, 3, at("03-31"));
            buy(sku, 10, 6, at("04-01"));
            sell(sku, 6, at("05-01")).is(201);
            sell(sku, 30, at("07-01")).is(201);
        }

        assertThat(admin.get("/api/analytics/stock-ageing?asOf=2026-06-30")
                        .rows("quantity", "stockValue", "upTo90", "upTo180", "upTo365", "older", "lastOutAt"))
                .containsExactly(
                        "34 102.00 30.00 30.00 30.00 12.00 2026-05-01T00:00:00.000Z",
                        "34 114.00 60.00 30.00 20.00 4.00 2026-05-01T00:00:00.000Z");
        admin.get("/api/analytics/stock-ageing?asOf=2026-07-01&olderThanDays=91")
                .has("/totalElements", 0);
        admin.get("/api/analytics/stock-ageing?asOf=2026-07-01&olderThanDays=90")
                .has("/totalElements", 2);
    }

    @Test
    void aMergeAndAReversalMakeNoStockYounger() {
        bought("Old", 1);
        bought("New", 1);
        buy("Old", 10, 1, "'occurredAt':'2024-01-01'");
        admin.post("/api/stock-history/" + sell("Old", 4).text("/0/id") + "/reversal")
                .is(201);
        admin.post("/api/stock-history/" + buy("New", 3, 1) + "/reversal").is(201);
        admin.post("/api/inventory/" + id("New") + "/merge", "{'fromId':'" + id("Old") + "'}")
                .is(200);

        assertThat(admin.get("/api/analytics/stock-ageing").rows("itemName", "upTo90", "older", "lastOutAt"))
                .containsExactly("New 0.00 10.00 null");
    }

    @Test
    void groupsAddUpToTheValuation() {
        bought("Bolt", 1, "'category':'Steel'");
        bought("Nut", 1, "'category':'steel'");
        made("Frame");
        String shelf = admin.post("/api/locations", "{'name':'Shelf'}").is(201).id();
        buy("Bolt", 1, 4, at("01-05"), "'locationId':'" + shelf + "'");
        buy("Bolt", 2, 3, at("01-05"));
        buy("Nut", 5, 1, at("01-05"));
        buy("Frame", 1, 7, at("01-05"));
        sell("Nut", 5, at("02-05")).is(201);
        Function<String, List<String>> by =
                group -> admin.get("/api/analytics/valuation/groups?asOf=2026-01-31&by=" + group)
                        .is(200)
                        .rows("name", "quantity", "stockValue");

        assertThat(by.apply("category")).containsExactly("Steel 8 15.00", "null 1 7.00");
        assertThat(by.apply("supplier")).containsExactly("Acme 8 15.00", "null 1 7.00");
        assertThat(by.apply("location")).hasSize(2).contains("Shelf 1 3.33").anyMatch(row -> row.endsWith(" 8 18.67"));
        admin.get("/api/analytics/valuation/groups").is(400).blames("by");
    }

    @Test
    void eachReportHasItsExportAndMovementsSayWhoDeliveredThem() {
        bought("Bolt", 10, "'category':'=Steel'");
        receive(order(supplier, "Bolt", 3, 10), "Bolt", 3, "01-05");
        draft("01-06", billed("3 Bolt 33"));

        assertThat(export("journal?from=2026-01-01&to=2026-01-31"))
                .containsExactly(
                        "date,debit,credit,amount,text",
                        "2026-01-05,stock,purchases,30.00,Goods received and returned");
        assertThat(export("unbilled-receipts?readable=true"))
                .contains("Total,30.00")
                .last()
                .asString()
                .contains("Acme,Bolt,Bolt")
                .endsWith("DN-1,3,,10.00,30.00");
        assertThat(export("stock-ageing?asOf=2026-01-31")).last().asString().endsWith("3,,30.00,30.00,0.00,0.00,0.00,");
        assertThat(export("valuation-groups?by=category"))
                .containsExactly("name,quantity,stockValue", "'=Steel,3,30.00");
        assertThat(export("bills")).last().asString().startsWith("2026-01-06,Acme,R-1,DRAFT,EUR,1,33.00");
        assertThat(export("movements").get(0))
                .endsWith(
                        "supplierName,deliveryNote,category,recordedAt,billedDifference,late,salePrice,customer,revenue");
        assertThat(export("movements").get(1)).contains(",Acme,DN-1,'=Steel,20");
    }

    @Test
    void aCountKeepsItsReferenceAndNoteAlsoWhereItAgrees() {
        bought("Bolt", 10);
        String count =
                "{'counts':[{'sku':'Bolt','counted':3,'countedAt':'2026-01-0%s','reference':'Sheet 4','note':'Behind the door'}]}";

        assertThat(admin.post("/api/stock-counts", count.formatted(5)).rows("reference", "note"))
                .containsExactly("Sheet 4 Behind the door");
        admin.post("/api/stock-counts", count.formatted(6)).is(201);
        admin.upload("counts", "sku,counted,countedAt,reference,note\nBolt,3,2026-01-07,Sheet 5,Again\n")
                .is(200);
        assertThat(admin.get("/api/inventory/" + id("Bolt") + "/agreeing-counts")
                        .rows("reference", "note"))
                .containsExactly("Sheet 5 Again", "Sheet 4 Behind the door");
    }

    private List<String> export(String address) {
        return admin.get("/api/exports/" + address)
                .is(200)
                .body()
                .replace("\uFEFF", "")
                .lines()
                .toList();
    }

    @Test
    void theMovementsExportWithItsFurtherColumnsImportsAgain() {
        bought("Lamp", 10);
        buy("Lamp", 10, 10, on(5));
        sell("Lamp", 4, on(6)).is(201);
        booked("01-10", billed("10 Lamp 110"));
        byte[] file = admin.get("/api/exports/movements?itemId=" + id("Lamp")).bytes();
        emptyStore();
        addSupplier();
        bought("Lamp", 10);

        admin.upload("movements?map=itemId:ignore", file).is(200).has("/created", 2);
        assertThat(stock("Lamp")).isEqualTo("6 66.00");
    }
}
