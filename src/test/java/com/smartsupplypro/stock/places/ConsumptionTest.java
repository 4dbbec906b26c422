package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import org.junit.jupiter.api.Test;

class ConsumptionTest extends PlacesTest {
    @Test
    void whatIsUsedUpIsCostOfGoodsAndDemand() {
        buy(20, 2);
        book(-6, "CONSUMED");
        sell(3);
        reverse(book(-5, "CONSUMED")).is(201);

        assertThat(summary().values("cogsQty", "cogsCost", "writeOffCost")).isEqualTo("9 18.00 0.00");
        change("", "minimumQuantity", 50).is(200);
        String suggested =
                admin.get("/api/reorder-suggestions?serviceLevel=0.9").body();
        reverse(history("id").get(1)).is(201);
        assertThat(admin.get("/api/reorder-suggestions?serviceLevel=0.9").body())
                .isNotEqualTo(suggested);
        sell(6);
        admin.get("/api/reorder-suggestions?serviceLevel=0.9").has("", Reply.JSON.readTree(suggested));
    }

    @Test
    void itIsHeldBackAsASaleIs() {
        track("LOT");
        buy(4, 2, lot("OLD"), expiresIn(-1));
        buy(5, 2, lot("NEW"), expiresIn(9));
        reserve(3).is(201);

        refused(409, "movements[0].change", () -> admin.book(movement(-3, "CONSUMED")));
        assertThat(allocations(book(-2, "CONSUMED"))).containsExactly("Main stock NEW 2");
        admin.book(movement(1, "CONSUMED")).is(400);
    }
}
