package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LocationTest extends PlacesTest {
    @Test
    void theTreeIsListedWithEachLocationAfterItsParent() {
        location("Shelf 10", cellar);
        location("Bin", location("Shelf 2", cellar));

        assertThat(admin.get("/api/locations").rows("path", "default"))
                .containsExactly(
                        "Cellar false",
                        "Cellar / Shelf 2 false",
                        "Cellar / Shelf 2 / Bin false",
                        "Cellar / Shelf 10 false",
                        "Main stock true",
                        "Shop false");
    }

    @Test
    void aLocationTakesAllBelowItAlongAndKeepsWhatAnUpdateDoesNotName() {
        String shelf = admin.post("/api/locations", "{'name':'Shelf','code':'S1','parentId':'%s'}".formatted(cellar))
                .is(201)
                .id();
        buy(4, 1, in(location("Bin", shelf)));

        admin.put("/api/locations/" + shelf, "{'name':'Rack','parentId':'%s'}".formatted(shop))
                .has("/code", "S1")
                .has("/version", 1);
        admin.put("/api/locations/" + shop, admin.get("/api/locations/" + shop).json())
                .has("/version", 0);
        admin.with("If-Match", "0")
                .put("/api/locations/" + shelf, "{'name':'Late'}")
                .is(412);

        assertThat(stock("locationId=" + shop)).containsExactly("Shop / Rack / Bin 4");
        assertThat(stock("locationId=" + cellar)).isEmpty();
        admin.put("/api/locations/" + shelf, "{'name':'Rack','parentId':null}").has("/path", "Rack");
    }

    @Test
    void aCodeIsUniqueAndANameAmongItsSiblings() {
        location("Shop", cellar);
        admin.post("/api/locations", "{'name':'A','code':'x1'}").is(201);

        refused(409, "name", () -> admin.post("/api/locations", "{'name':'SHOP'}"));
        refused(409, "code", () -> admin.post("/api/locations", "{'name':'B','code':'X1'}"));
        refused(404, "parentId", () -> admin.post("/api/locations", "{'name':'B','parentId':'loc_999999'}"));
        refused(400, "name", () -> admin.post("/api/locations", "{'code':'B'}"));
    }

    @Test
    void theTreeHasNoLoopAndAtMostTenLevels() {
        String lowest = cellar;
        for (int level = 2; level <= 10; level++) {
            lowest = location("Level " + level, lowest);
        }
        String below = "{'name':'Cellar','parentId':'%s'}";
        String tenth = lowest;

        refused(409, "parentId", () -> admin.post("/api/locations", below.formatted(tenth)));
        refused(409, "parentId", () -> admin.put("/api/locations/" + cellar, below.formatted(shop)))
                .has("/code", "stock.location.too.deep");
        refused(409, "parentId", () -> admin.put("/api/locations/" + cellar, below.formatted(tenth)))
                .has("/code", "stock.location.loop");
        refused(409, "parentId", () -> admin.put("/api/locations/" + cellar, below.formatted(cellar)));
    }

    @Test
    void aLocationInUseCannotBeDeleted() {
        admin.delete("/api/locations/" + MAIN).fails(409, "stock.location.delete.default");
        String shelf = location("Shelf", cellar);
        admin.delete("/api/locations/" + cellar).fails(409, "stock.location.delete.children");
        buy(1, 1, in(shelf));
        admin.delete("/api/locations/" + shelf).fails(409, "stock.location.delete.stock");
        change("", "homeLocationId", shop).is(200);
        admin.delete("/api/locations/" + shop).fails(409, "stock.location.delete.home");
        sell(1);
        String order = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','deliverToLocationId':'%s','lines':[{'itemId':'%s','quantity':1}]}"
                                .formatted(supplier, shelf, item))
                .id();
        admin.delete("/api/locations/" + shelf).fails(409, "purchasing.open.location.delete");

        admin.delete("/api/purchase-orders/" + order).is(204);
        admin.delete("/api/locations/" + shelf).is(204);
        admin.get("/api/locations/" + shelf).is(404);
        refused(404, "movements[0].locationId", () -> admin.book(movement(1, "PURCHASE", in(shelf))));
        assertThat(location("Shelf", cellar)).isNotEqualTo(shelf);
    }

    @Test
    void stockThatReturnsToADeletedLocationGoesToTheDefault() {
        String receipt = buy(9, 1, in(cellar), on(1));
        String early = sell(2, on(2));
        String late = sell(3, on(3));
        String moved = transfer(4, cellar, shop).text("/0/id");
        admin.delete("/api/locations/" + cellar).is(204);

        assertThat(allocations(reverse(late).is(201).id())).containsExactly("Main stock 3");
        drop(early).is(201);
        assertThat(stock()).containsExactly("Main stock 5", "Shop 4");
        correct("'transferId':'" + moved + "','void':true").is(201);
        correct("'entryId':'" + receipt + "','change':10").is(201);
        assertThat(stock()).containsExactly("Main stock 10");
        assertThat(stock("asOf=" + day(2))).containsExactly("Cellar 10");
        sell(10);
    }

    @Test
    void aStoreShowsWhichFeaturesItUses() {
        admin.delete("/api/locations/" + shop).is(204);
        admin.delete("/api/locations/" + cellar).is(204);
        String entry = buy(2, 1);
        assertThat(usage()).isEqualTo("false false false");
        assertThat(allocations(entry)).containsExactly("Main stock 2");
        assertThat(stock()).containsExactly("Main stock 2");
        assertThat(storedRows()).doesNotContain("allocation{", "stock_place{");

        location("Van", null);
        assertThat(usage()).isEqualTo("true false false");
        track("LOT");
        assertThat(usage()).isEqualTo("true true false");
        reserve(1).is(201);
        assertThat(usage()).isEqualTo("true true true");
    }

    private String usage() {
        return admin.get("/api/stock/usage").values("locations", "lots", "reservations");
    }
}
