package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReservationTest extends PlacesTest {
    @Test
    void whatIsReservedCanBeLostButNeitherSoldNorReservedAgain() {
        buy(10, 1);
        String version = admin.get("/api/inventory/" + item).text("/version");
        reserve(7).is(201).has("/status", "OPEN");

        admin.with("If-None-Match", '"' + version + '"')
                .get("/api/inventory/" + item)
                .is(200)
                .has("/available", 3)
                .has("/version", version);
        refused(409, "lines[0].quantity", () -> reserve(4));
        refused(409, "movements[0].change", () -> admin.move(item, -4, "SOLD"))
                .has(
                        "/message",
                        "Not enough stock of 'Bolt' is available: 3 available, 4 requested. Held back: 7 reserved");
        backdate(movement(-2, "SOLD"), movement(-2, "SOLD")).fails(409, "stock.held.back");
        admin.patch("/api/inventory/" + item + "/quantity?delta=-4&reason=SOLD").is(409);
        book(-10, "LOST");
        assertThat(availability()).isEqualTo("0 7 -7");
        admin.delete("/api/inventory/" + item).fails(409, "inventory.item.delete.reserved");
    }

    @Test
    void aReservationIsFulfilledInPartsAndThenClosed() {
        buy(10, 1);
        String address = reserve(7).header("Location");
        String part = "{'lines':[{'sku':'Bolt','quantity':%s}]}";

        assertThat(admin.post(address + "/fulfil", part.formatted(2)).is(201).rows("reason", "change", "reference"))
                .containsExactly("SOLD -2 Order 7");
        assertThat(availability()).isEqualTo("8 5 3");
        refused(409, "lines[0].quantity", () -> admin.post(address + "/fulfil", part.formatted(6)));
        refused(400, "lines", () -> admin.post(address + "/fulfil", "{'lines':[]}"));
        reverse(admin.post(address + "/fulfil").is(201).has("/0/change", -5).text("/0/id"))
                .is(201);

        admin.delete(address).is(204);
        admin.get(address).has("/status", "FULFILLED").has("/lines/0/fulfilled", 7);
        admin.post(address + "/fulfil", "{}").fails(409, "stock.reservation.closed");
        assertThat(availability()).isEqualTo("8 0 8");
    }

    @Test
    void aShortageStopsNobodyWhoComesFirst() {
        buy(10, 1);
        String first = reserve(5).header("Location");
        String second = reserve(5).header("Location");
        book(-4, "DAMAGED");

        admin.post(second + "/fulfil").is(201);
        admin.post(first + "/fulfil").is(409);
        admin.delete(first).is(204);
        assertThat(admin.get("/api/reservations?sort=createdAt,asc").rows("status"))
                .containsExactly("RELEASED", "FULFILLED");
        assertThat(availability()).isEqualTo("1 0 1");
    }

    @Test
    void aReservationStopsCountingWhenItExpires() {
        buy(10, 1, on(1));
        daysAgo(3, () -> reserve(7, "'expiresAt':'" + calendar.today() + "'").is(201));
        reserve(2, "'expiresAt':'" + calendar.today().plusDays(1) + "'").is(201);

        assertThat(availability()).isEqualTo("10 2 8");
        assertThat(admin.get("/api/reservations?status=OPEN&itemId=" + item).rows("lines/0/quantity"))
                .containsExactly("2");
        admin.post("/api/reservations/"
                        + admin.get("/api/reservations?status=EXPIRED").text("/content/0/id") + "/fulfil")
                .is(409);
        refused(400, "expiresAt", () -> reserve(1, "'expiresAt':'2026-01-01'"));
        sell(8);
    }

    @Test
    void expiredStockIsNoCoverForAReservationAndItsSaleTakesFromNone() {
        track("LOT");
        buy(3, 1, lot("Old"), expiresIn(-1));
        buy(2, 1, lot("Good"));

        refused(
                409,
                "lines[1].quantity",
                () -> admin.post(
                        "/api/reservations",
                        "{'reference':'r','lines':[{'sku':'Bolt','quantity':2},{'sku':'Bolt','quantity':1}]}"));
        String address = reserve(2).header("Location");
        sell(1, lot("Old"));
        setLot("Good", "'blocked':true").is(200);
        admin.post(address + "/fulfil").fails(409, "stock.held.back");
        assertThat(availability()).isEqualTo("4 2 -2");
    }
}
