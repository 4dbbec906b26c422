package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConcurrentPlacesTest extends PlacesTest {
    @Test
    void ofManyWhoSellOrReserveTheLastUnitsExactlyAsManySucceed() {
        buy(20, 1);

        assertThat(Clients.statuses(Clients.atOnce(64, i -> i % 2 == 0 ? admin.move(item, -1, "SOLD") : reserve(1))))
                .isEqualTo(Map.of(201, 20L, 409, 44L));
        admin.get("/api/inventory/" + item).has("/available", 0);
    }

    @Test
    void oppositeTransfersNeitherDeadlockNorLoseAnything() {
        String other = create("Nut", "'price':1").id();
        for (String id : List.of(item, other)) {
            item = id;
            buy(16, 1, in(shop));
            buy(16, 1, in(cellar));
        }
        String batch =
                "{'transfers':[{'sku':'%1$s','quantity':1,'fromLocationId':'%3$s','toLocationId':'%4$s'},{'sku':'%2$s','quantity':1,'fromLocationId':'%3$s','toLocationId':'%4$s'}]}";

        assertThat(Clients.statuses(Clients.atOnce(
                        32,
                        i -> admin.post(
                                "/api/stock-transfers",
                                i % 2 == 0
                                        ? batch.formatted("Bolt", "Nut", shop, cellar)
                                        : batch.formatted("Nut", "Bolt", cellar, shop)))))
                .isEqualTo(Map.of(201, 32L));
        assertThat(stock("")).containsExactly("Cellar 16", "Shop 16", "Cellar 16", "Shop 16");
    }

    @Test
    void oneSerialNumberIsReceivedOnce() {
        track("SERIAL");

        assertThat(Clients.statuses(Clients.atOnce(
                        8, i -> admin.book(movement(1, "PURCHASE", serials("S1"), in(i % 2 == 0 ? shop : cellar))))))
                .isEqualTo(Map.of(201, 1L, 409, 7L));
    }

    @Test
    void oneReservationIsFulfilledOnce() {
        buy(20, 1);
        String address = reserve(2).header("Location");

        assertThat(Clients.statuses(Clients.atOnce(8, i -> admin.post(address + "/fulfil"))))
                .isEqualTo(Map.of(201, 1L, 409, 7L));
    }

    @Test
    void twoLocationsCannotMoveBelowEachOther() {
        for (int round = 0; round < 10; round++) {
            List<String> names = List.of("A" + round, "B" + round);
            List<String> ids = names.stream().map(name -> location(name, null)).toList();

            assertThat(Clients.statuses(Clients.atOnce(
                            2,
                            i -> admin.put(
                                    "/api/locations/" + ids.get(i),
                                    Map.of("name", names.get(i), "parentId", ids.get(1 - i))))))
                    .isEqualTo(Map.of(200, 1L, 409, 1L));
        }
    }

    @Test
    void aLocationIsEitherDeletedOrGetsStock() {
        for (int round = 0; round < 20; round++) {
            String shelf = location("Shelf " + round, null);

            assertThat(Clients.atOnce(
                            2,
                            i -> (i == 0
                                            ? admin.delete("/api/locations/" + shelf)
                                            : admin.book(movement(1, "PURCHASE", in(shelf))))
                                    .status()))
                    .isIn(List.of(409, 201), List.of(204, 404), List.of(204, 409));
        }
    }
}
