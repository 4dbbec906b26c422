package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransferTest extends PlacesTest {
    @Test
    void aTransferChangesItsItemButNoValueAndNoHistory() {
        buy(5, 2, on(1));
        String version = admin.get("/api/inventory/" + item).text("/version");

        String id = transfer(2, MAIN, shop)
                .is(201)
                .has("/0/allocations/0/quantity", 2)
                .text("/0/id");

        assertThat(stock()).containsExactly("Main stock 3", "Shop 2");
        assertThat(stock("asOf=" + day(9))).containsExactly("Main stock 5");
        assertThat(history("change")).containsExactly("5");
        assertThat(admin.get("/api/inventory/" + item)
                        .has("/stockValue", "10.00")
                        .text("/version"))
                .isNotEqualTo(version);
        assertThat(admin.get("/api/stock-transfers?locationId=" + shop)
                        .rows("id", "fromLocationPath", "toLocationPath"))
                .containsExactly(id + " Main stock Shop");
        admin.book(movement(-1, "SOLD", on(2))).fails(409, "stock.movement.too.early");
        backdate(movement(-4, "SOLD", on(2))).fails(409, "stock.place.shortfall");
    }

    @Test
    void aSaleWithOnlyTodaysDateComesAfterTodaysTransfer() {
        buy(5, 2, on(1));
        transfer(5, MAIN, shop).is(201);

        backdate(movement(-1, "SOLD", in(shop), "'occurredAt':'" + calendar.today() + "'"))
                .is(201);
    }

    @Test
    void aBatchIsAllOrNothing() {
        buy(5, 1);
        String batch =
                "{'transfers':[{'sku':'Bolt','quantity':3,'fromLocationId':'%s','toLocationId':'%s'},{'sku':'Bolt','quantity':%s,'fromLocationId':'%s','toLocationId':'%s'}]}";

        refused(
                409,
                "transfers[1].quantity",
                () -> admin.post("/api/stock-transfers", batch.formatted(MAIN, shop, 4, shop, cellar)));
        refused(404, "transfers[0].toLocationId", () -> transfer(1, MAIN, "loc_999999"));
        refused(400, "transfers[0].toLocationId", () -> transfer(1, MAIN, MAIN));
        refused(400, "transfers[0].quantity", () -> transfer(0.5, MAIN, shop));
        refused(400, "transfers[0].lot", () -> transfer(1, MAIN, shop, lot("A")));
        admin.post("/api/stock-transfers", batch.formatted(MAIN, shop, 3, shop, cellar))
                .is(201);
        assertThat(stock()).containsExactly("Cellar 3", "Main stock 2");
    }

    @Test
    void aTransferIsVoidedUnlessItsStockHasGoneOnFromThere() {
        buy(5, 1, on(1));
        String id = transfer(2, MAIN, shop).text("/0/id");
        String voiding = "'transferId':'" + id + "','void':true";
        String sale = sell(1, in(shop));

        correct(voiding).fails(409, "stock.place.shortfall");
        refused(400, "corrections[0].void", () -> correct("'transferId':'" + id + "','change':1"));
        Api.of(mvc, "other@example.com", "USER")
                .post("/api/revaluations", "{'note':'n','corrections':[{" + voiding + "}]}")
                .is(403);
        drop(sale).is(201);
        correct(voiding).is(201).has("/changes/0/transferId", id).has("/effect/endingValue", "0.00");

        admin.get("/api/stock-transfers/" + id).has("/voided", true);
        refused(409, "corrections[0].transferId", () -> correct(voiding));
        assertThat(stock()).containsExactly("Main stock 5");
        sell(1, on(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update stock_place set quantity_milli = quantity_milli + 1000",
                "delete from allocation where internal",
                "update item set placed = false",
                "update stock_transfer set quantity_milli = 1000",
                "update location set path = 'x'",
                "update reservation_line set holds_until = null"
            })
    void theLedgerCheckFindsWhatHasDrifted(String damage) {
        buy(5, 1);
        transfer(2, MAIN, shop).is(201);
        reserve(1).is(201);

        jdbc.sql(damage).update();
        admin.get("/api/admin/ledger-check").has("/consistent", false);
        emptyStore();
    }
}
