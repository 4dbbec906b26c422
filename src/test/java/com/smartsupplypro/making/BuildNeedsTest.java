package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A bike takes 2 wheels and 4 bolts, a cart 4 wheels, and 2 wheels take 3 bolts and 2 rims. */
class BuildNeedsTest extends MakingTest {
    @BeforeEach
    void addRecipes() {
        bought("Bolt", 1, "'quantity':5");
        bought("Rim", 9);
        made("Wheel", "'quantity':1");
        made("Bike", "'quantity':1,'minimumQuantity':3");
        made("Cart");
        recipe("Wheel", "3 Bolt; 2 Rim", "'yield':2").is(200);
        recipe("Bike", "4 Bolt; 2 Wheel").is(200);
        recipe("Cart", "4 Wheel").is(200);
    }

    @Test
    void whatProductsShareIsSetAgainstItsStockOnce() {
        admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':3}]}".formatted(supplier, id("Rim")))
                .is(201);
        String before = storedRows();
        Reply needs = Api.of(mvc, "viewer@example.com", "VIEWER")
                .post("/api/build-needs", "{'lines':" + lines("2 Bike; 1 Cart") + "}");
        assertThat(each(needs, "make", "itemName", "quantity")).containsExactly("Wheel 7");
        // 8 for the bikes and 11 for 7 wheels, less 5.
        assertThat(each(needs, "buy", "itemName", "quantity", "needed")).containsExactly("Bolt 14 19", "Rim 4 7");
        assertThat(storedRows()).isEqualTo(before);
        assertThat(admin.get("/api/exports/build-needs?quantity=1&itemId=" + id("Cart"))
                        .body()
                        .lines()
                        .skip(1))
                .containsExactly("Make,Wheel,Wheel,4,1,0,3,");
    }

    @Test
    void whatIsMissingBecomesDraftsOnce() {
        admin.post(
                        "/api/offers",
                        "{'itemId':'%s','supplierId':'%s','unitCost':0.5,'packSize':50,'preferred':true}"
                                .formatted(id("Bolt"), admin.supplier("Other")))
                .is(201);
        String plan = "{'lines':" + lines("2 Bike") + "}";
        assertThat(admin.post("/api/build-needs/orders", plan)
                        .is(201)
                        .rows("supplierName", "status", "lines/0/itemName", "lines/0/quantity"))
                .containsExactly("Acme DRAFT Rim 3", "Other DRAFT Bolt 50");
        assertThat(admin.post("/api/build-needs/orders", plan).is(201).rows()).isEmpty();
    }

    @Test
    void aLineMustHaveARecipe() {
        admin.post("/api/build-needs", "{'lines':" + lines("1 Bike; 1 Bolt") + "}")
                .fails(409, "making.plan.no.recipe")
                .blames("lines[1].sku");
        admin.post("/api/build-needs", "{'lines':" + lines("1 Boat") + "}")
                .fails(404, "error.not.found.item")
                .blames("lines[0].sku");
    }

    @Test
    void madeItemsAreSuggestedForBuildingAndNeverForBuying() {
        buy("Wheel", 1, 1);
        kit("Set", "1 Bike");
        admin.put("/api/inventory/" + id("Set"), "{'name':'Set','minimumQuantity':9}")
                .is(200);
        admin.put(
                        "/api/inventory/" + id("Cart"),
                        "{'name':'Cart','minimumQuantity':1,'price':5,'supplierId':'" + supplier + "'}")
                .is(200);
        assertThat(admin.get("/api/build-suggestions").rows("itemName", "onHand", "suggestedQuantity", "buildable"))
                .containsExactly("Cart 0 1 0", "Bike 1 2 1");
        assertThat(admin.get("/api/exports/build-suggestions").body().lines()).hasSize(3);
        assertThat(admin.get("/api/reorder-suggestions").rows()).isEmpty();
        assertThat(admin.get("/api/analytics/low-stock-items").rows("itemName")).containsExactly("Cart", "Bike");
    }
}
