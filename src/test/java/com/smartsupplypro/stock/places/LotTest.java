package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotTest extends PlacesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    NONE   | 1 | 'lot':'A'                          | lot
    NONE   | 1 | 'serials':['A']                    | serials
    NONE   | 1 | 'expiresOn':'2030-01-01'           | expiresOn
    LOT    | 1 | 'expiresOn':'2030-01-01'           | lot
    LOT    | 1 | 'serials':['A']                    | serials
    LOT    | 1 | 'lot':'A','serials':['A']          | serials
    LOT    | 1 | 'lot':'A','expiresOn':'2030-02-30' | expiresOn
    SERIAL | 1 | 'lot':'A'                          | serials
    SERIAL | 1 | 'serials':[]                       | serials
    SERIAL | 3 | 'serials':['A','B']                | serials
    SERIAL | 2 | 'serials':['A','a']                | serials
    SERIAL | 2 | 'serials':['A',' ']                | serials
    """)
    void aReceiptWhoseLotsDoNotFitNamesItsField(String tracking, int quantity, String fields, String field) {
        track(tracking);

        refused(400, "movements[0]." + field, () -> admin.book(movement(quantity, "PURCHASE", fields)));
        refused(400, "movements[0]." + field, () -> backdate(movement(quantity, "PURCHASE", fields)));
    }

    @Test
    void aLotHasOneExpiryDate() {
        track("LOT");
        refused(
                400,
                "movements[1].expiresOn",
                () -> admin.book(
                        movement(1, "PURCHASE", lot("A"), expiresIn(1)),
                        movement(1, "PURCHASE", lot("a"), expiresIn(2))));

        buy(1, 1, lot("A"));
        buy(1, 1, lot("A"), expiresIn(1));
        buy(1, 1, lot("A"));
        refused(409, "movements[0].expiresOn", () -> admin.book(movement(1, "PURCHASE", lot("A"), expiresIn(2))));
        assertThat(admin.get("/api/lots").rows("lot", "expiresOn", "quantity"))
                .containsExactly("A " + calendar.today().plusDays(1) + " 3");
        setLot("A", "'expiresOn':null").has("/expiresOn", "null").has("/blocked", false);
        refused(409, "movements[0].lot", () -> admin.book(movement(-1, "SOLD", lot("Unknown"))));
    }

    @Test
    void trackingChangesOnlyWithoutStockExceptThatLotsCanBeSwitchedOn() {
        buy(1, 1);
        refused(409, "tracking", () -> change("", "tracking", "SERIAL"));
        track("LOT");
        refused(409, "tracking", () -> change("", "tracking", "NONE"));
        refused(400, "quantity", () -> change("", "quantity", 2));
        refused(400, "quantity", () -> create("Nut", "'price':1,'quantity':1,'tracking':'LOT'"));
        admin.put("/api/inventory/" + item, "{'name':'Bolt','price':3,'supplierId':'%s'}".formatted(supplier))
                .has("/tracking", "LOT");
        sell(1);
        track("SERIAL");
    }

    @Test
    void aSerialNumberIsInStockAtMostOnceAtAnyMoment() {
        track("SERIAL");
        String receipt = buy(2, 1, serials("S1", "S2"), in(shop), on(2));
        refused(409, "movements[0].serials", () -> admin.book(movement(1, "PURCHASE", serials("s2"))))
                .has("/message", "Serial number S2 of 'Bolt' is already in stock, in Shop");
        String sale = sell(1, serials("S2"), on(3));
        refused(409, "movements[0].serials", () -> admin.book(movement(-1, "SOLD", serials("S2"))));
        buy(1, 1, serials("S2"), on(5));

        reverse(sale).fails(409, "stock.serial.in.stock");
        drop(sale).fails(409, "stock.serial.twice");
        backdate(movement(1, "PURCHASE", serials("S1"), on(1))).fails(409, "stock.serial.twice");
        refused(409, "corrections[0].change", () -> correct("'entryId':'" + receipt + "','change':3"));
        assertThat(allocations(sell(1))).containsExactly("Shop S1 1");
    }

    @Test
    void aReturnTakesTheLotsOfItsEntryAndNamesThemWhereThereIsAChoice() {
        track("LOT");
        buy(2, 1, lot("A"), expiresIn(1));
        String receipt = buy(9, 1, lot("B"), expiresIn(2));
        buy(1, 1, lot("C"), expiresIn(3));
        assertThat(allocations(book(-1, "RETURNED_TO_SUPPLIER", of(receipt)))).containsExactly("Main stock B 1");
        String sale = sell(5);

        refused(400, "movements[0].lot", () -> admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(sale))));
        refused(400, "movements[0].lot", () -> admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(sale), lot("C"))));
        refused(409, "movements[0].lot", () -> admin.book(movement(3, "RETURNED_BY_CUSTOMER", of(sale), lot("A"))));
        String whole = book(5, "RETURNED_BY_CUSTOMER", of(sale), in(shop));
        assertThat(allocations(whole)).containsExactly("Shop A 2", "Shop B 3");

        reverse(whole).is(201);
        book(2, "RETURNED_BY_CUSTOMER", of(sale), lot("A"));
        assertThat(allocations(book(1, "RETURNED_BY_CUSTOMER", of(sale)))).containsExactly("Main stock B 1");
    }

    @Test
    void aTraceHasEveryEntryAndTransferOfTheLot() {
        track("LOT");
        buy(5, 1, lot("A"), expiresIn(1), "'reference':'DN-1'");
        buy(5, 1, lot("B"), expiresIn(2));
        transfer(2, MAIN, shop).is(201);
        drop(sell(1, "'reference':'Mistake'")).is(201);
        sell(7, "'reference':'Invoice 9'");

        assertThat(admin.get("/api/lots/" + lotId("A") + "/trace")
                        .rows("reason", "reference", "change", "quantity", "toLocationPath"))
                .containsExactly("PURCHASE DN-1 5 5 Main stock", "null null 0 2 Shop", "SOLD Invoice 9 -5 5 null");
        assertThat(admin.get("/api/lots?itemId=" + item).rows("lot", "quantity"))
                .containsExactly("A 0", "B 3");
        admin.get("/api/lots/lot_999999/trace").is(404);
    }

    @Test
    void anOrderIsReceivedInSeveralLotsWhereItIsDeliveredTo() {
        track("LOT");
        String order = "/api/purchase-orders/"
                + admin.post(
                                "/api/purchase-orders",
                                "{'supplierId':'%s','deliverToLocationId':'%s','lines':[{'itemId':'%s','quantity':5}]}"
                                        .formatted(supplier, cellar, item))
                        .id();
        admin.post(order + "/place").has("/deliverToLocationId", cellar);
        String lines = "{'lines':[{'itemId':'%s','quantity':2,'lot':'A'},{'itemId':'%s','quantity':3,%s}]}";

        refused(400, "lines[1].lot", () -> admin.post(order + "/receipts", lines.formatted(item, item, in(shop))));
        admin.post(order + "/receipts", lines.formatted(item, item, in(shop) + "," + lot("B")))
                .is(201)
                .has("/status", "RECEIVED");
        assertThat(stock()).containsExactly("Cellar A 2", "Shop B 3");
    }
}
