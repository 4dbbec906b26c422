package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PickingTest extends PlacesTest {
    @Test
    void stockComesHomeAndLeavesFromHomeFirstAndThenByAge() {
        buy(2, 1, in(cellar));
        buy(2, 1);
        change("", "homeLocationId", shop).is(200).has("/homeLocationId", shop);

        assertThat(allocations(buy(2, 1))).containsExactly("Shop 2");
        assertThat(allocations(sell(5))).containsExactly("Shop 2", "Cellar 2", "Main stock 1");
    }

    @Test
    void stockKeepsItsAgeOnATransferAndThroughAReversal() {
        buy(2, 1, on(1));
        buy(2, 1, in(shop), on(2));
        transfer(2, MAIN, cellar).is(201);
        reverse(sell(2)).is(201);

        assertThat(allocations(sell(3))).containsExactly("Cellar 2", "Shop 1");
    }

    @Test
    void aLocationInAWriteMeansThatLocationAlone() {
        buy(5, 1, in(location("Shelf", shop)));
        buy(1, 1, in(shop));

        refused(409, "movements[0].change", () -> admin.book(movement(-2, "SOLD", in(shop))))
                .has("/message", "Not enough stock of 'Bolt' (Shop): 1 on hand, 2 requested");
        assertThat(stock("locationId=" + shop)).containsExactly("Shop 1", "Shop / Shelf 5");
    }

    @Test
    void whatHasNoLotLeavesFirstAndThenTheEarliestExpiry() {
        buy(1, 1);
        change("", "homeLocationId", shop).is(200);
        track("LOT");
        buy(1, 1, lot("Undated"));
        buy(1, 1, lot("Late"), expiresIn(9));
        buy(1, 1, lot("Soon"), expiresIn(0), in(cellar));

        assertThat(allocations(sell(4)))
                .containsExactly("Main stock 1", "Cellar Soon 1", "Shop Late 1", "Shop Undated 1");
    }

    @Test
    void aSaleNeverPicksAnExpiredLotAndNeverTakesABlockedOne() {
        track("LOT");
        buy(3, 1, lot("Old"), expiresIn(-1));
        buy(2, 1, lot("Bad"), expiresIn(5));
        buy(4, 1, lot("Good"), expiresIn(9));
        setLot("Bad", "'blocked':true")
                .is(200)
                .has("/expiresOn", calendar.today().plusDays(5));

        assertThat(availability()).isEqualTo("9 0 4");
        refused(409, "movements[0].change", () -> admin.move(item, -5, "SOLD"))
                .has(
                        "/message",
                        "Not enough stock of 'Bolt' is available: 4 available, 5 requested. Held back: 3 expired, 2 blocked");
        refused(409, "movements[0].change", () -> admin.book(movement(-1, "SOLD", lot("Bad"))));
        assertThat(allocations(sell(1, lot("old")))).containsExactly("Main stock Old 1");
        assertThat(allocations(sell(1))).containsExactly("Main stock Good 1");
        assertThat(allocations(book(-3, "SCRAPPED"))).containsExactly("Main stock Old 2", "Main stock Bad 1");
        assertThat(stock("expiresBefore=" + calendar.today().plusDays(9))).containsExactly("Main stock Bad 1");
    }

    @Test
    void aBackdatedMovementPicksFromWhatLayThereThenAndMakesNoPlaceNegative() {
        track("LOT");
        buy(5, 1, lot("A"), "'expiresOn':'" + day(3) + "'", in(cellar), on(1));
        buy(5, 1, lot("B"), in(shop), on(4));
        String loss = book(-3, "EXPIRED", on(6));

        assertThat(allocations(backdate(movement(-2, "SOLD", on(3))).is(201).text("/0/id")))
                .containsExactly("Cellar A 2");
        backdate(movement(-1, "SOLD", on(2)))
                .fails(409, "stock.place.shortfall")
                .has(
                        "/message",
                        "Not enough stock of 'Bolt' (Cellar, lot A): at 2026-01-06T00:00:00.000Z it would be short by 1");
        backdate(movement(-1, "SOLD", in(shop), on(2))).fails(409, "stock.place.shortfall");
        backdate(movement(9, "PURCHASE", lot("C"), "'expiresOn':'" + day(2) + "'", on(1)))
                .is(201);

        assertThat(allocations(loss)).containsExactly("Cellar A 3");
        assertThat(stock("asOf=" + day(3))).containsExactly("Cellar A 3", "Main stock C 9");
    }

    @Test
    void anEntryOfOnePlaceCanBeResizedAndAnotherOnlyVoided() {
        String receipt = buy(2, 1, in(cellar));
        buy(2, 1, in(shop));
        String sale = sell(3);

        refused(409, "corrections[0].change", () -> correct("'entryId':'" + sale + "','change':-1"));
        correct("'entryId':'" + sale + "','reason':'LOST'").is(201);
        correct("'entryId':'" + receipt + "','change':1").fails(409, "stock.place.shortfall");
        correct("'entryId':'" + receipt + "','change':6").is(201);
        drop(sale).is(201);

        assertThat(allocations(sale)).isEmpty();
        assertThat(stock()).containsExactly("Cellar 6", "Shop 2");
    }

    @Test
    void everyWayOfChangingAQuantityKnowsPlaces() {
        item = create("Nut", "'price':1,'quantity':5,'homeLocationId':'" + shop + "'")
                .is(201)
                .id();
        admin.patch("/api/inventory/" + item + "/quantity?delta=2&reason=PURCHASE&locationId=" + cellar)
                .is(200);
        change("", "quantity", 6).is(200);
        admin.upload("movements", "sku,change,reason\nNut,-1,SOLD").is(200);
        admin.upload("items?counts=true", "sku,quantity\nNut,4").is(200);
        change("?revalue=true", "costing", "FIFO").is(200);

        assertThat(stock()).containsExactly("Cellar 2", "Shop 2");
        refused(404, "homeLocationId", () -> change("", "homeLocationId", "nowhere"));
    }
}
