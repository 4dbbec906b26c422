package com.smartsupplypro.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class BillTest extends MonthEndTest {
    private String receipt;

    @BeforeEach
    void receiveTenBolts() {
        bought("Bolt", 10);
        receipt = buy("Bolt", 10, 10, at("01-05"));
    }

    @Test
    void aDraftChangesNothingAndItsBookingPutsTheDifferenceIntoTheReceipts() {
        String second = buy("Bolt", 10, 12, at("01-06"));
        sell("Bolt", 5, at("01-07")).is(201);
        String bill = draft("01-10", billed("15 Bolt 180"));
        book(bill, "?dryRun=true").is(200).has("/effect/purchasesCost", "20.00");
        assertThat(stock("Bolt")).isEqualTo("15 165.00");

        Reply booked = book(bill, "").has("/status", "BOOKED").has("/effect/cogsCost", "5.00");
        assertThat(each(booked, "matches", "entryId", "quantity", "amount", "difference"))
                .containsExactly(receipt + " 10 120.00 20.00", second + " 5 60.00 0.00");
        assertThat(entry(receipt).values("value", "billedDifference", "landedCost", "unitCost"))
                .isEqualTo("120.00 20.00 0.00 10.00");
        assertThat(unbilled("01-31").rows("entryId", "quantity", "value")).containsExactly(second + " 5 60.00");
        refused(409, "purchasing.bill.booked", () -> book(bill, ""));
        refused(409, "purchasing.bill.booked", () -> admin.delete(BILLS + "/" + bill));
    }

    @Test
    void bookingAndVoidingLeavesEveryValueAsItWas() {
        made("Frame");
        build("1 Frame", "3 Bolt", at("01-06")).is(201);
        sell("Bolt", 3, at("01-07")).is(201);
        for (String closed : Arrays.asList(null, "01-31")) {
            close(closed);
            List<String> before = everyValue();
            String bill = draft("01-10", billed("7 Bolt 77.77"), charge(9.99, "'landed':true"));
            book(bill, "?late=true").is(200);
            assertThat(everyValue()).isNotEqualTo(before);

            makeVoid(bill, "?late=true")
                    .is(200)
                    .has("/status", "VOID")
                    .has("/matches", "[]")
                    .has("/effect/purchasesCost", "-17.76");
            assertThat(everyValue()).isEqualTo(before);
            refused(409, "purchasing.bill.void", () -> makeVoid(bill, ""));
        }
    }

    @Test
    void ofTwoBillsForOneReceiptAtOnceOneIsBooked() {
        for (int round = 0; round < 5; round++) {
            List<CompletableFuture<Reply>> answers =
                    Stream.generate(() -> draft("01-10", billed("10 Bolt 110"))).limit(2).toList().stream()
                            .map(bill -> CompletableFuture.supplyAsync(
                                    () -> book(bill, ""), task -> new Thread(task).start()))
                            .toList();

            assertThat(answers).map(answer -> answer.join().status()).containsExactlyInAnyOrder(200, 409);
            assertThat(stock("Bolt")).isEqualTo("10 110.00");
            makeVoid(admin.get(BILLS + "?status=BOOKED").text("/content/0/id"), "")
                    .is(200);
        }
    }

    @Test
    void aNumberIsUniqueUntilItsBillIsVoidAndATotalMustBeTheSum() {
        String body = "{'supplierId':'%s','number':'%s','date':'2026-01-10','total':%s,%s,%s}";
        String bill = admin.post(
                        BILLS, body.formatted(supplier, "A-1", 105, billed("10 Bolt 100"), charge(5, "'landed':false")))
                .is(201)
                .id();
        Supplier<Reply> again =
                () -> admin.post(BILLS, body.formatted(supplier, "a-1", null, billed("1 Bolt 1"), "'charges':[]"));

        refused(409, "purchasing.bill.duplicate", again).blames("number");
        admin.post(BILLS, body.formatted(supplier, "A-2", 119, billed("10 Bolt 100"), "'charges':[]"))
                .is(400)
                .blames("total")
                .says("100.00");
        book(bill, "").is(200).has("/effect/endingValue", "0.00");
        makeVoid(bill, "").is(200);
        again.get().is(201);
        assertThat(admin.get(BILLS + "?q=a-1&status=VOID&startDate=2026-01-10&supplierId=" + supplier)
                        .rows("id"))
                .containsExactly(bill);
    }

    @Test
    void aDraftIsEditedAsItWasReadAndBadInputIsRefusedByItsField() {
        String bill = draft("01-10", billed("10 Bolt 100"));
        ObjectNode read = (ObjectNode) admin.get(BILLS + "/" + bill).json();
        admin.put(BILLS + "/" + bill, read.put("number", "B-7"))
                .is(200)
                .has("/number", "B-7")
                .has("/lines/0/itemName", "Bolt");
        admin.put(BILLS + "/" + bill, read).is(409);

        admin.post(BILLS, "{'date':'2999-01-01','lines':[{'quantity':2,'amount':-1},{'amount':0.001}],'charges':[{}]}")
                .is(400)
                .blames(
                        "charges[0].amount",
                        "charges[0].description",
                        "date",
                        "lines[0].amount",
                        "lines[1].amount",
                        "number",
                        "supplierId");
        draftOf(supplier, "01-10", "'lines':[]").is(400).blames("lines");
        draftOf(supplier, "01-10", billed("1 Nut 1")).is(404).blames("lines[0].sku");
        admin.delete(BILLS + "/" + bill).is(204);
    }

    @Test
    void moreThanIsUnbilledIsRefusedOrReceivedOnTheBillsDate() {
        sell("Bolt", 1, at("01-20")).is(201);
        String bill = draft("01-10", billed("13 Bolt 143.01"), charge(13, "'landed':true"));
        refused(409, "purchasing.bill.too.many", () -> book(bill, ""))
                .blames("lines[0].quantity")
                .says("only 10")
                .has("/remedies/0", "receive=true");

        Reply booked = book(bill, "?receive=true").has("/effect/purchasesCost", "56.01");
        assertThat(each(booked, "matches", "quantity", "received", "landedCost"))
                .containsExactly("10 false 10.00", "3 true 3.00");
        assertThat(history("Bolt", "change", "timestamp")).element(1).isEqualTo("3 2026-01-10T00:00:00.000Z");
        makeVoid(bill, "").is(200);
        assertThat(unbilled("01-31").rows("quantity", "value")).containsExactly("10 100.00", "3 33.00");
    }

    @Test
    void theRestIsReceivedOnTheLinesOrder() {
        String order = order(supplier, "Bolt", 8, 10);
        receive(order, "Bolt", 5, "01-08");
        String tooMany = draft("01-10", billed("9 Bolt 99 'orderId':'" + order + "'"));
        refused(409, "purchasing.bill.too.many.elsewhere", () -> book(tooMany, ""));
        refused(409, "purchasing.receipt.too.many", () -> book(tooMany, "?receive=true"))
                .has("/remedies/0", "overDelivery=true");

        book(draft("01-10", billed("8 Bolt 88 'orderId':'" + order + "'")), "?receive=true")
                .is(200);
        admin.get("/api/purchase-orders/" + order).has("/status", "RECEIVED").has("/lines/0/received", 8);
        assertThat(unbilled("01-31").rows("entryId")).containsExactly(receipt);
    }

    @Test
    void goodsAreNotReceivedWithoutTheirLotOrIntoClosedDays() {
        bought("Milk", 1, "'tracking':'LOT'");
        String milk = draft("02-10", billed("5 Milk 5"));
        refused(409, "purchasing.bill.receive.tracked", () -> book(milk, "?receive=true"))
                .blames("lines[0].itemId");
        close("01-31");
        String bolts = draft("01-10", billed("12 Bolt 120"));
        refused(409, "error.books.closed", () -> book(bolts, "?receive=true&late=true"))
                .blames("date")
                .says("open one");
    }

    @Test
    void aLineNeedsAnItemAndItsUnitOrItsPacks() {
        String nameless = draft("01-10", "'lines':[{'description':'Screws','quantity':1,'amount':1}]");
        refused(409, "purchasing.bill.line.no.item", () -> book(nameless, "")).blames("lines[0].itemId");
        String boxes = draft("01-10", billed("2 Bolt 110 'unit':'XBX'"));
        admin.get(BILLS + "/" + boxes).has("/lines/0/unitKnown", false);
        refused(409, "purchasing.bill.unit.unknown", () -> book(boxes, "")).blames("lines[0].unit");

        admin.post(
                        "/api/offers",
                        "{'itemId':'%s','supplierId':'%s','unitCost':10,'packName':'Karton','packSize':4}"
                                .formatted(id("Bolt"), supplier))
                .is(201);
        book(boxes, "").is(200).has("/matches/0/quantity", 8);
        booked("01-10", billed("2 Bolt 20 'unit':'H87'")).has("/matches/0/quantity", 2);
    }

    @Test
    void aForeignAmountIsConvertedAndNeedsItsRate() {
        String bill = draft("01-10", "'currency':'usd'", billed("10 Bolt 123.45"));
        book(bill, "").is(400).blames("exchangeRate");
        book(draft("01-10", "'currency':'USD','exchangeRate':0.9", billed("10 Bolt 123.45")), "")
                .has("/matches/0/amount", "111.11");
    }

    @Test
    void aLandedChargeGoesByValueAndACarriersGoesOnItsOrder() {
        bought("Nut", 1);
        String order = order(supplier, "Nut", 100, 3);
        receive(order, "Nut", 100, "01-06");
        booked("01-10", billed("10 Bolt 100; 100 Nut 300"), charge(20, "'landed':true"));
        assertThat(List.of(stock("Bolt"), stock("Nut"))).containsExactly("10 105.00", "100 315.00");

        String carrier = admin.supplier("Carrier");
        String aimless =
                draftOf(carrier, "01-11", charge(7, "'landed':true")).is(201).id();
        refused(409, "purchasing.bill.charge.no.goods", () -> book(aimless, "")).blames("charges[0].landed");
        book(
                        draftOf(carrier, "01-11", charge(7, "'landed':true,'orderId':'" + order + "'"))
                                .is(201)
                                .id(),
                        "")
                .is(200);
        assertThat(stock("Nut")).isEqualTo("100 322.00");
        draftOf(carrier, "01-11", billed("1 Nut 1 'orderId':'" + order + "'"))
                .is(400)
                .blames("lines[0].orderId");
    }

    @Test
    void aCreditNoteTakesBackReturnedGoodsOrChangesTheCostOfTheLatestBill() {
        String early = draft("01-09", billed("- Bolt -5"));
        refused(409, "purchasing.bill.nothing.billed", () -> book(early, ""));
        booked("01-10", billed("10 Bolt 100"));
        move("Bolt", -2, "RETURNED_TO_SUPPLIER", at("01-12"), "'returnOf':'" + receipt + "'")
                .is(201);
        assertThat(unbilled("01-31").rows("quantity", "value")).containsExactly("-2 -20.00");

        String tooMany = draft("01-15", billed("-3 Bolt -30"));
        refused(409, "purchasing.bill.credit.too.many", () -> book(tooMany, ""));
        booked("01-15", billed("-2 Bolt -21")).has("/effect/endingValue", "0.00");
        unbilled("01-31").has("/totalElements", 0);
        book(early, "").is(200);
        entry(receipt).has("/billedDifference", "-5.00");
    }

    @Test
    void aMatchedReceiptKeepsWhatItsBillNeeds() {
        booked("01-10", billed("6 Bolt 60"));
        String fix = "'entryId':'" + receipt + "',";

        for (String change : List.of("'void':true", "'unitCost':11", "'reason':'INITIAL_STOCK'")) {
            refused(409, "purchasing.bill.holds.receipt", () -> correct(fix + change))
                    .says("R-1");
        }
        refused(409, "purchasing.bill.holds.receipt", () -> admin.post("/api/stock-history/" + receipt + "/reversal"));
        refused(409, "purchasing.bill.holds.quantity", () -> correct(fix + "'change':5"))
                .says("R-1");
        correct(fix + "'change':6").is(201);
    }

    @Test
    void aClosedDaysUnbilledReceiptsNeverMove() {
        String february = draft("02-10", billed("4 Bolt 44"));
        book(february, "").is(200);
        assertThat(unbilled("01-31").rows("quantity", "value")).containsExactly("10 104.00");
        close("01-31");

        String january = draft("01-20", billed("6 Bolt 72"));
        refused(409, "error.books.closed", () -> book(january, "")).has("/remedies/0", "late=true");
        book(january, "?late=true").is(200).has("/lateOn", "2026-02-01");
        assertThat(unbilled("02-05").rows("quantity", "value")).containsExactly("4 44.00");
        makeVoid(february, "?late=true").is(200);
        assertThat(unbilled("01-31").has("/totalValue", "104.00").rows("quantity"))
                .containsExactly("10");
        assertThat(unbilled("02-28").rows("quantity", "value")).containsExactly("4 40.00");
    }

    @Test
    void receiptsBeforeBillsFromCountAsBilledButTheirLaterReturnsAwaitACreditNote() {
        admin.put("/api/books", "{'billsFrom':'2026-01-06'}")
                .is(200)
                .has("/billsFrom", "2026-01-06")
                .has("/version", 1)
                .has("/changes", "[]");
        unbilled("01-31").has("/totalValue", "0.00");
        move("Bolt", -2, "RETURNED_TO_SUPPLIER", at("01-12"), "'returnOf':'" + receipt + "'")
                .is(201);
        unbilled("01-31").has("/totalValue", "-20.00");
        booked("01-15", billed("-2 Bolt -20"));
        unbilled("01-31").has("/totalElements", 0);
        String early = draft("01-05", billed("1 Bolt 10"));
        refused(409, "purchasing.bill.receive.early", () -> book(early, "?receive=true"));
    }

    @Test
    void aReceiptKeepsItsSupplierUntilThatIsMerged() {
        String other = admin.supplier("Other");
        String third = admin.supplier("Third");
        admin.put(
                        "/api/inventory/" + id("Bolt") + "?moveHistory=true",
                        "{'name':'Bolt','price':10,'supplierId':'" + other + "'}")
                .is(200);
        book(draftOf(third, "01-10", billed("2 Bolt 20")).id(), "?receive=true").is(200);
        makeVoid(admin.get(BILLS).text("/content/0/id"), "").is(200);
        assertThat(unbilled("01-31").rows("supplierId", "supplierName"))
                .containsExactly(supplier + " Acme", third + " Third");

        String bill = draft("01-11", billed("12 Bolt 120"));
        refused(409, "purchasing.bill.supplier.delete", () -> admin.delete("/api/suppliers/" + supplier));
        admin.post("/api/suppliers/" + third + "/merge", "{'fromId':'" + supplier + "'}")
                .is(200);
        assertThat(admin.get("/api/analytics/unbilled-receipts?supplierId=" + third)
                        .rows("quantity"))
                .containsExactly("10", "2");
        book(bill, "").is(200).has("/supplierId", third);
    }

    @Test
    void aMergedItemsReceiptsAreBilledAsItsSurvivors() {
        bought("Screw", 10);
        String bill = draft("01-10", billed("10 Bolt 120"));
        admin.post("/api/inventory/" + id("Screw") + "/merge", "{'fromId':'" + id("Bolt") + "'}")
                .is(200);

        book(bill, "").is(200).has("/lines/0/itemName", "Screw").has("/matches/0/entryId", receipt);
        assertThat(stock("Screw")).isEqualTo("10 120.00");
    }

    @Test
    void aCostThatIsFarOffIsAWarning() {
        book(draft("01-10", billed("1 Bolt 100")), "?warn=true").warns("cost.unusual lines[0].amount");
    }

    @Test
    void theLedgerCheckComparesReceiptsWithTheirBills() {
        booked("01-10", billed("10 Bolt 110"));
        jdbc.sql("update bill_match set difference = 9").update();
        admin.get("/api/admin/ledger-check")
                .has("/problems/0", "The receipt " + receipt + " does not agree with its bills");
        jdbc.sql("update bill_match set difference = 10").update();
    }

    private List<String> everyValue() {
        return Stream.of(
                        admin.get("/api/stock-history/search?size=1000")
                                .rows("id", "value", "landedCost", "billedDifference"),
                        List.of(stock("Bolt"), stock("Frame"), summary().body()),
                        unbilled("12-01").rows("quantity", "value"))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void aLineThatNamesItsReceiptIsMatchedToThatFirst() {
        bought("Lamp", 10);
        String first = buy("Lamp", 10, 10, on(5));
        String second = buy("Lamp", 5, 12, on(28));
        String line = "5 Lamp 60 'entryId':'" + second + "'";

        assertThat(each(booked("01-29", billed("2 Lamp 20; " + line)), "matches", "entryId", "quantity", "difference"))
                .containsExactly(first + " 2 0.00", second + " 5 0.00");
        book(draft("01-30", billed(line)), "")
                .fails(409, "purchasing.bill.receipt.taken")
                .blames("lines[0].entryId");
        draftOf(supplier, "01-30", billed("1 Lamp 1 'entryId':'ent_0'")).is(404).blames("lines[0].entryId");
    }

    @Test
    void theGoodsOfAClosedDaysBillCanArriveInAnOpenOne() {
        bought("Lamp", 10);
        close("01-31");
        String bill = draft("01-20", billed("4 Lamp 44"));

        book(bill, "?receive=true").fails(409, "error.books.closed").has("/remedies/0", "receivedOn=2026-02-01");
        book(bill, "?receive=true&receivedOn=2026-02-01").is(200).has("/countsFrom", "2026-02-01");
        assertThat(history("Lamp", "timestamp", "value")).containsExactly("2026-02-01T00:00:00.000Z 44.00");
    }
}
