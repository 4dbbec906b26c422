package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Pdfs;
import com.smartsupplypro.support.Reply;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OrderChangesTest extends BuyingTest {
    private static final String BREAK = "'unitCost':0.24,'breaks':[{'from':1000,'unitCost':0.2}]";

    @AfterEach
    void theLedgerIsConsistent() {
        admin.checkLedger();
    }

    private Reply amend(String order, String... lines) {
        return admin.send(
                "PATCH",
                ORDERS + "/" + order,
                Stream.of(lines)
                        .map(line -> "{" + (line.contains("itemId") ? "" : "'itemId':'" + item + "',") + line + "}")
                        .collect(Collectors.joining(",", "{'lines':[", "]}")));
    }

    private String state(String order) {
        return admin.get(ORDERS + "/" + order).values("status", "lines/0/outstanding") + " "
                + admin.get("/api/inventory/" + item).text("/onOrder");
    }

    private Reply freight(String fields) {
        return admin.post("/api/revaluations", "{'note':'Freight','landedCosts':[{'by':'VALUE'," + fields + "}]}");
    }

    @Test
    void anOrderThatIsClosedShortHasNothingOutstandingAndSaysSo() {
        String order = placed(10);
        refused(409, () -> act(order, "close")).has("/code", "purchasing.order.no.receipt");
        receive(order, "8").is(201).has("/bookedValue", "16.00");
        act(order, "close").is(200);
        assertThat(state(order)).isEqualTo("CLOSED 0 0");
        assertThat(Pdfs.textOf(admin.get(ORDERS + "/" + order + "/document").bytes()))
                .contains("Closed")
                .doesNotContain("Cancelled");
        assertThat(performance()).containsExactly("1 16.00 1.0000 0.8000 0.0");
        refused(409, () -> act(order, "close"));
        refused(409, () -> receive(order, "1"));
        deliver(order, "receipts?overDelivery=true", "", "1").has("/status", "CLOSED");
    }

    @Test
    void aReplacementReopensAClosedOrderForThatQuantityAlone() {
        String order = placed(10);
        receive(order, "8").is(201);
        act(order, "close").is(200);
        deliver(order, "returns", "'replace':true,", "1").is(201).has("/bookedValue", "-2.00");
        assertThat(state(order)).isEqualTo("PARTIALLY_RECEIVED 1 1");
        receive(order, "1").is(201);
        assertThat(state(order)).isEqualTo("CLOSED 0 0");
    }

    @Test
    void aClosedOrderStaysClosedUntilItsLastReceiptIsUndone() {
        String order = placed(10);
        receive(order, "5").is(201);
        String first = admin.get("/api/stock-history").text("/0/id");
        receive(order, "3").is(201);
        act(order, "close").is(200);
        reverseLatest();
        assertThat(state(order)).isEqualTo("CLOSED 0 0");
        admin.post("/api/stock-history/" + first + "/reversal").is(201);
        assertThat(state(order)).isEqualTo("ORDERED 10 10");
    }

    @Test
    void aCancelledOrderHasNothingOutstandingInItsExportEither() {
        String order = placed(10);
        act(order, "cancel").is(200);
        assertThat(state(order)).isEqualTo("CANCELLED 0 0");
        assertThat(admin.get("/api/exports/orders").body()).contains("20.00,0,0,0,");
    }

    @Test
    void aReplacementIsOutstandingAfterAnOverDeliveryToo() {
        String order = placed(27);
        deliver(order, "receipts?overDelivery=true", "", "30").is(201);
        String receipt = admin.get("/api/stock-history").text("/0/id");
        deliver(order, "returns", "'replace':true,", "2").is(201);
        assertThat(state(order)).isEqualTo("PARTIALLY_RECEIVED 2 2");
        reverseLatest();
        assertThat(state(order)).isEqualTo("RECEIVED 0 0");
        admin.post("/api/stock-history/" + receipt + "/reversal").is(201);
        assertThat(state(order)).isEqualTo("ORDERED 27 27");
    }

    @Test
    void aDeletedSupplierSendsNoReplacement() {
        String other = admin.supplier("Other");
        offer(other, "'unitCost':2").is(201);
        String order = act(order(other, "", "5").id(), "place").id();
        receive(order, "5").is(201);
        admin.delete("/api/suppliers/" + other).is(204);
        refused(409, () -> deliver(order, "returns", "'replace':true,", "1"), "replace");
        deliver(order, "returns", "", "1").is(201);
    }

    @Test
    void linesOfAPlacedOrderAreChangedAddedAndRemoved() {
        String order = placed(10);
        String nut = "'itemId':'" + admin.item("Nut", supplier, "3", 0) + "',";
        receive(order, "4").is(201);
        amend(order, "'unitCost':2.5", nut + "'quantity':2")
                .is(200)
                .has("/total", "31.00")
                .has("/lines/0/received", 4);
        refused(409, () -> amend(order, "'quantity':3"), "lines[0].quantity");
        refused(409, () -> amend(order, "'quantity':0"), "lines[0].quantity");
        refused(400, () -> amend(order, "'quantity':5", "'quantity':6"), "lines[1].itemId");
        amend(order, nut + "'quantity':0").has("/total", "25.00").has("/status", "PARTIALLY_RECEIVED");
        refused(400, () -> amend(order, nut + "'unitCost':1"), "lines[0].quantity");
        amend(order, "'quantity':4").has("/status", "RECEIVED");
        refused(409, () -> amend(order, "'quantity':5"));
        admin.send("PATCH", ORDERS + "/" + order, "{'notes':'Paid'}").is(200).has("/notes", "Paid");
        String other = placed(1);
        refused(409, () -> amend(other, "'quantity':0"), "lines");
    }

    @Test
    void aCostThatNobodyTypedFollowsTheOffer() {
        offer(supplier, BREAK).is(201);
        Reply draft = draft(1000).has("/lines/0/unitCost", "0.20").has("/lines/0/costGiven", false);
        admin.put(ORDERS + "/" + draft.id() + "?warn=true", draft.bytes())
                .is(200)
                .has("/lines/0/costGiven", false);
        amend(draft.id(), "'quantity':100").has("/lines/0/unitCost", "0.24");
        amend(order(supplier, "", "1000,'unitCost':0.2").id(), "'quantity':100").has("/lines/0/unitCost", "0.20");
    }

    @Test
    void aCostBesideTheOfferIsDoubtedOnce() {
        offer(supplier, BREAK).is(201);
        String path = ORDERS + "/" + draft(1000).id() + "?warn=true";
        String stale = body(100).replace("100}", "100,'unitCost':0.2}");
        admin.put(path, stale).warns("order.cost lines[0].unitCost").says("0.24 EUR");
        admin.put(path + "&accept=warning.order.cost", stale).is(200);
        admin.put(path, stale).is(200);
    }

    @Test
    void anotherCurrencyWithTheSameCostsIsDoubted() {
        String path = ORDERS + "/" + draft(240).id() + "?warn=true";
        String inYen = "{'supplierId':'%s','currency':'JPY','lines':[{'itemId':'%s','quantity':240,'unitCost':%s}]}";
        admin.put(path, inYen.formatted(supplier, item, 2))
                .warns("order.cost lines[0].unitCost")
                .says("2.00 JPY instead of 2.00 EUR");
        admin.put(path, inYen.formatted(supplier, item, 330)).is(200);
    }

    @Test
    void aLineFarBeyondTheEarlierOnesIsDoubted() {
        IntStream.range(0, 10).forEach(each -> placed(12));
        admin.post(ORDERS + "?warn=true", body(1200)).warns("quantity.unusual lines[0].quantity");
        admin.post(ORDERS + "?warn=true", body(36)).is(201);
    }

    @Test
    void aReceiptIsDoubtedForItsNoteItsDayAndItsRate() {
        String order = placed(10);
        deliver(order, "receipts?warn=true", "'deliveryNote':'DN-1','receivedAt':'" + calendar.today() + "',", "2")
                .is(201);
        deliver(order, "receipts?warn=true&revalue=true", "'deliveryNote':'dn-1','receivedAt':'2020-01-01',", "2", "1")
                .warns("date.unusual receivedAt", "delivery.repeated deliveryNote")
                .says(ADMIN, "before the order");
        String other = admin.supplier("Other");
        offer(other, "'unitCost':2,'currency':'USD'").is(201);
        String abroad =
                act(order(other, "'currency':'USD',", "5").id(), "place").id();
        deliver(abroad, "receipts?warn=true", "'exchangeRate':92,", "5")
                .warns("cost.unusual exchangeRate")
                .says("at 92 EUR for 1 USD");
        deliver(abroad, "receipts?warn=true", "'exchangeRate':0.92,", "5,'unitCost':200")
                .warns("cost.unusual lines[0].unitCost");
        deliver(abroad, "receipts?warn=true", "'exchangeRate':0.92,'deliveryNote':'DN-1',", "5")
                .is(201);
    }

    @Test
    void aLineInPacksIsStoredInTheItemsUnit() {
        changeItem("'unit':'kg'").is(200);
        refused(400, () -> offer(supplier, "'unitCost':2,'packName':'sack'"), "packSize");
        refused(400, () -> offer(supplier, "'unitCost':2,'packName':'KG','packSize':25"), "packName");
        offer(supplier, "'unitCost':2,'packName':'sack','packSize':25").is(201);
        Reply order = order(supplier, "", "4,'unit':'Sack','unitCost':47.5").is(201);
        assertThat(order.values("lines/0/quantity", "lines/0/unit", "lines/0/unitCost", "total"))
                .isEqualTo("100 kg 1.90 190.00");
        assertThat(Pdfs.textOf(
                        admin.get(ORDERS + "/" + order.id() + "/document").bytes()))
                .contains("100 kg", "4 × sack", "47.50 / sack");
        order(supplier, "", "0.4,'unit':'sack'").has("/lines/0/quantity", 10);
        refused(400, () -> order(supplier, "", "0.5,'unit':'sack'"), "lines[0].quantity");
        refused(400, () -> order(supplier, "", "99999,'unit':'sack'"), "lines[0].quantity");
        refused(400, () -> order(supplier, "", "4,'unit':'box'"), "lines[0].unit");
        refused(409, () -> changeItem("'unit':'sack'"), "unit");
        receive(act(order.id(), "place").id(), "2,'unit':'sack'")
                .has("/lines/0/received", 50)
                .has("/bookedValue", "95.00");
    }

    @Test
    void aUnitThatNoPackHasIsIgnoredWithAWarning() {
        String inBoxes = body(4).replace("4}", "4,'unit':'box'}");
        admin.post(ORDERS + "?warn=true", inBoxes).warns("unit.ignored lines[0].unit");
        admin.post(ORDERS, inBoxes).is(201).has("/lines/0/quantity", 4);
        admin.post(ORDERS + "?warn=true", inBoxes.replace("box", "pcs")).is(201);
    }

    @Test
    void totalsHaveTheDecimalsOfTheirCurrency() {
        assertThat(order(supplier, "'currency':'JPY',", "3,'unitCost':100.5").values("lines/0/total", "total"))
                .isEqualTo("302 302");
        assertThat(order(supplier, "'currency':'KWD',", "3,'unitCost':0.1235").values("lines/0/total", "total"))
                .isEqualTo("0.371 0.371");
    }

    @Test
    void theLimitIsForTheConvertedCost() {
        String order = order(supplier, "'currency':'IDR','exchangeRate':0.00006,", "1,'unitCost':25000000")
                .is(201)
                .id();
        receive(act(order, "place").id(), "1").has("/bookedValue", "1500.00");
        refused(400, () -> order(supplier, "", "1,'unitCost':25000000"), "lines[0].unitCost")
                .has("/code", "error.limit.amount");
        refused(
                400,
                () -> order(supplier, "'currency':'USD','exchangeRate':0.9,", "1,'unitCost':25000000"),
                "lines[0].unitCost");
        refused(400, () -> offer(supplier, "'unitCost':25000000"), "unitCost");
        offer(supplier, "'unitCost':25000000,'currency':'IDR'").is(201);
    }

    @Test
    void freightShowsOnItsOrderAndCanNameOneDelivery() {
        String order = placed(10);
        receive(order, "4").is(201);
        receive(order, "6").is(201);
        String second = admin.get(ORDERS + "/" + order + "/receipts").text("/1/id");
        String revaluation =
                freight("'amount':9,'receiptId':'" + second + "'").is(201).id();
        freight("'amount':5,'orderId':'" + order + "'").is(201);
        assertThat(admin.get("/api/stock-history").rows("change", "landedCost")).containsExactly("6 12.00", "4 2.00");
        assertThat(admin.get(ORDERS)
                        .values(
                                "content/0/landedCosts/0/amount",
                                "content/0/landedCosts/0/note",
                                "content/0/landedCosts/0/revaluationId",
                                "content/0/landedCosts/0/receiptId",
                                "content/0/landedCosts/1/amount"))
                .isEqualTo("9.00 Freight " + revaluation + " " + second + " 5.00");
        refused(404, () -> freight("'amount':1,'receiptId':'rcp_999999999'"), "landedCosts[0].receiptId");
        String other = placed(1);
        refused(
                400,
                () -> freight("'amount':1,'receiptId':'" + second + "','orderId':'" + other + "'"),
                "landedCosts[0].receiptId");
    }

    @Test
    void freightIsSpreadOverWhatWasKept() {
        String order = placed(13);
        receive(order, "4").is(201);
        receive(order, "4").is(201);
        receive(order, "5").is(201);
        deliver(order, "returns", "", "7").is(201);
        freight("'amount':12,'orderId':'" + order + "'").is(201);
        assertThat(admin.get("/api/stock-history/reason/PURCHASE").rows("landedCost"))
                .containsExactly("0.00", "4.00", "8.00");
    }
}
