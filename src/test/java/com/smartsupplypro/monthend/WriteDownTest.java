package com.smartsupplypro.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WriteDownTest extends MonthEndTest {
    @Test
    void aWriteDownIsAWriteOffAndNoPurchase() {
        bought("Bolt", 10);
        buy("Bolt", 70, 10, at("01-05"));

        assertThat(writeDown("", "Bolt", 4, at("02-10"))
                        .is(201)
                        .rows("reason", "change", "value", "unitValue", "timestamp"))
                .containsExactly("WRITE_DOWN 0 -420.00 4.00 2026-02-10T23:59:59.999Z");
        assertThat(month(2).values("purchasesCost", "writeOffQty", "writeOffCost", "endingValue"))
                .isEqualTo("0.00 0 420.00 280.00");
        assertThat(stock("Bolt")).isEqualTo("70 280.00");
        assertThat(admin.get("/api/analytics/reason-breakdown?startDate=2026-02-01&endDate=2026-02-28")
                        .rows("reason"))
                .isEmpty();
    }

    @Test
    void underFifoEachLayerIsCutByItself() {
        bought("Bolt", 10, "'costing':'FIFO'");
        buy("Bolt", 5, 10, at("01-05"));
        buy("Bolt", 5, 2, at("01-06"));

        writeDown("", "Bolt", 6).is(201).has("/0/value", "-20.00");
        assertThat(admin.get("/api/inventory/" + id("Bolt") + "/layers").rows("value"))
                .containsExactly("30.00", "10.00");
        sell("Bolt", 6).has("/0/value", "-32.00");
    }

    @Test
    void oneThatTakesNothingOffHoldsAgainstLaterFreightAlsoInBuilds() {
        bought("Bolt", 10);
        made("Frame");
        String receipt = buy("Bolt", 10, 10, at("01-05"));
        String cut = writeDown("", "Bolt", 11, at("01-06"))
                .is(201)
                .has("/0/value", "0.00")
                .text("/0/id");
        build("1 Frame", "2 Bolt", at("01-07")).is(201);

        freight(50, receipt).is(201).has("/effect/writeOffCost", "40.00");
        assertThat(stock("Frame")).isEqualTo("1 22.00");
        correct("'entryId':'" + cut + "','void':true").is(201);
        assertThat(stock("Frame")).isEqualTo("1 30.00");
    }

    @Test
    void inThePastItNeedsTheFlagAndAnOpenDay() {
        bought("Bolt", 10);
        buy("Bolt", 10, 10, at("01-05"));
        sell("Bolt", 5, at("02-05")).is(201);

        refused(409, "stock.movement.too.early", () -> writeDown("", "Bolt", 4, at("01-31")))
                .blames("occurredAt");
        writeDown("?revalue=true", "Bolt", 4, at("01-31")).is(201);
        assertThat(month(2).values("cogsCost", "endingValue")).isEqualTo("20.00 20.00");
        close("01-31");
        refused(409, "error.books.closed", () -> writeDown("?revalue=true", "Bolt", 1, at("01-31")))
                .blames("occurredAt");
    }

    @Test
    void itIsOnlyEverVoidedAndKeepsEarlierReceiptsFromBeingReversed() {
        bought("Bolt", 10);
        String receipt = buy("Bolt", 10, 10);
        String cut = writeDown("", "Bolt", 4).is(201).text("/0/id");

        refused(409, "stock.reversal.consumed", () -> admin.post("/api/stock-history/" + receipt + "/reversal"));
        refused(409, "stock.reversal.of.write.down", () -> admin.post("/api/stock-history/" + cut + "/reversal"));
        refused(409, "stock.correction.of.write.down", () -> correct("'entryId':'" + cut + "','unitCost':5"));
        correct("'entryId':'" + cut + "','void':true").is(201);
        admin.post("/api/stock-history/" + receipt + "/reversal").is(201);
    }

    @Test
    void stockInLotsKeepsItsPlaces() {
        bought("Milk", 2, "'tracking':'LOT'");
        String receipt = buy("Milk", 10, 2, at("01-05"), "'lot':'A'");
        writeDown("", "Milk", 1, at("01-06")).is(201);
        close("01-05");
        lateFreight(5, receipt).is(201);
        admin.post(
                        "/api/stock-movements?revalue=true",
                        "{'movements':[{'sku':'Milk','change':-2,'reason':'SOLD'," + at("01-06") + "}]}")
                .is(201);

        assertThat(stock("Milk")).isEqualTo("8 8.00");
        assertThat(admin.get("/api/stock").rows("lot", "quantity")).containsExactly("A 8");
    }

    @Test
    void badInputIsRefusedByItsField() {
        bought("Bolt", 10);
        admin.post("/api/write-downs", "{'lines':[{'sku':'Bolt','unitValue':-1},{'unitValue':1}]}")
                .is(400)
                .blames("lines[0].unitValue", "lines[1].itemId", "note");
        admin.post(
                        "/api/write-downs",
                        "{'note':'n','lines':[{'sku':'Bolt','unitValue':1},{'sku':'Bolt','unitValue':2}]}")
                .is(400)
                .blames("lines[1].sku");
        move("Bolt", -1, "WRITE_DOWN").is(400).says("/api/write-downs");
    }
}
