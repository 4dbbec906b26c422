package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlaceCountTest extends PlacesTest {
    @Test
    void aCountIsOfWhatItNames() {
        buy(5, 1, in(shop));
        buy(5, 1, in(cellar));
        String batch = "{'counts':[{'itemId':'%s','counted':4,'expected':5,%s},{'itemId':'%s','counted':7,%s}]}";

        refused(
                400,
                "counts[1].itemId",
                () -> admin.post("/api/stock-counts", batch.formatted(item, in(shop), item, in(shop))));
        assertThat(admin.post("/api/stock-counts", batch.formatted(item, in(shop), item, in(cellar)))
                        .rows("counted", "change", "quantityAfter"))
                .containsExactly("4 -1 9", "7 2 11");
        refused(409, "counts[0].expected", () -> countOf(1, in(shop), "'expected':11"));
        assertThat(allocations(countOf(5).text("/0/id"))).containsExactly("Shop 4", "Cellar 2");
    }

    @Test
    void aReplayRestoresTheBalancesThatACountLeft() {
        buy(5, 1, in(shop), on(1));
        buy(5, 1, in(cellar), on(1));
        assertThat(countOf(5, in(shop), "'countedAt':'" + day(4) + "'").rows()).isEmpty();
        String whole = countOf(9, "'countedAt':'" + day(8) + "'").text("/0/id");

        backdate(movement(-2, "SOLD", in(shop), on(2)), movement(3, "PURCHASE", on(2)))
                .is(201);
        assertThat(history("change")).containsExactly("5", "5", "-2", "3", "2", "-4");
        assertThat(allocations(whole)).containsExactly("Shop 1", "Main stock 3");
        assertThat(stock()).containsExactly("Cellar 5", "Shop 4");
        countOf(3, in(shop), "'expected':3", "'countedAt':'" + day(3) + "'").is(201);
    }

    @Test
    void aCountFromBeforeThereWerePlacesStaysTrue() {
        buy(5, 1, on(1));
        String count = count("", 4, day(5)).text("/0/id");

        backdate(movement(3, "PURCHASE", in(shop), on(2))).is(201);
        assertThat(allocations(count)).containsExactly("Main stock 1", "Shop 3");
        assertThat(stock()).containsExactly("Main stock 4");
        assertThat(stock("asOf=" + day(2))).containsExactly("Main stock 5", "Shop 3");
    }

    @Test
    void aGainOfATrackedItemNeedsItsLot() {
        track("LOT");
        buy(5, 1, lot("A"), in(shop));

        refused(400, "counts[0].lot", () -> countOf(6, in(shop)));
        refused(400, "counts[0].lot", () -> admin.post("/api/stock-counts", "{'counts':[{'sku':'Bolt','counted':6}]}"));
        countOf(2, in(shop), lot("B"), expiresIn(3)).is(201);
        countOf(4, lot("A")).is(201);
        assertThat(stock()).containsExactly("Shop B 2", "Shop A 4");
    }

    @Test
    void theSerialNumbersOfACountAreAllThatIsThere() {
        track("SERIAL");
        buy(2, 1, serials("S1", "S2"), in(shop));
        buy(1, 1, serials("S3"), in(cellar));

        countOf(1, in(shop), serials("S3")).fails(409, "stock.serial.twice");
        assertThat(countOf(2, in(shop), serials("S1", "S9")).rows()).isEmpty();
        assertThat(stock()).containsExactly("Cellar S3 1", "Shop S1 1", "Shop S9 1");
        assertThat(admin.get("/api/lots/" + lotId("S2") + "/trace").rows("reason", "change"))
                .containsExactly("PURCHASE 1", "STOCK_COUNT -1");
    }

    @Test
    void aCountOfOnePlaceCanBeCorrectedAndReversed() {
        buy(5, 1, in(shop), on(1));
        buy(5, 1, in(cellar), on(1));
        String count = countOf(2, in(cellar)).text("/0/id");

        correct("'entryId':'" + count + "','counted':4").is(201);
        assertThat(stock()).containsExactly("Cellar 4", "Shop 5");
        reverse(count).is(201);
        backdate(movement(-2, "SOLD", in(cellar), on(2))).is(201);
        assertThat(stock()).containsExactly("Cellar 3", "Shop 5");
    }
}
