package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ItemKindTest extends MakingTest {
    @Test
    void onlyABoughtItemNeedsASupplierAndAPrice() {
        admin.post("/api/inventory", "{'name':'Bolt'}").is(400).blames("price", "supplierId");
        String path = "/api/inventory/" + made("Roast");
        assertThat(admin.get(path).values("kind", "supplierId", "supplierName", "price"))
                .isEqualTo("MADE null null null");
        admin.put(path, admin.get(path).json()).is(200).has("/version", 0);
        admin.put(path, "{'name':'Dark roast'}").is(200).has("/kind", "MADE");
        admin.put(path, "{'name':'Dark roast','kind':'BOUGHT'}").is(400).blames("price", "supplierId");
        admin.put("/api/inventory/" + bought("Nut", 1), "{'name':'Nut'}")
                .is(400)
                .blames("price", "supplierId");
    }

    @Test
    void stockWithoutACostComesInAtTheRecipesCostOfThatMomentOrElseAtNothing() {
        bought("Beans", 8);
        made("Roast");
        move("Roast", 1, "PURCHASE").has("/0/value", "0.00");
        recipe("Roast", "50 Beans", "'yield':40,'extraCost':20").is(200);
        String entry = move("Roast", 2, "MANUAL_UPDATE")
                .has("/0/priceAtChange", "10.50")
                .text("/0/id");
        buy("Beans", 1, 80);
        correct("'entryId':'" + entry + "','change':4").is(201);
        assertThat(item("Roast").values("stockValue", "totalValue")).isEqualTo("42.00 42.00");
        admin.post(
                        "/api/stock-movements?warn=true",
                        "{'movements':[{'sku':'Roast','change':1,'reason':'PURCHASE','unitCost':1}]}")
                .is(201);
    }

    @Test
    void reportsTakeItemsWithoutASupplier() {
        bought("Bolt", 2, "'quantity':3");
        String roast = made("Roast", "'quantity':5,'minimumQuantity':9");
        assertThat(admin.get("/api/analytics/stock-per-supplier").rows("supplierName", "totalQuantity"))
                .containsExactly("Acme 3");
        Reply summary = admin.get("/api/analytics/summary");
        assertThat(each(summary, "stockPerSupplier", "supplierName")).containsExactly("Acme");
        assertThat(each(summary, "lowStockItems", "itemName")).containsExactly("Roast");
        assertThat(admin.get("/api/inventory/search?kind=MADE").rows("name")).containsExactly("Roast");
        assertThat(admin.get("/api/inventory/search?sort=supplierName&sort=price&sort=totalValue")
                        .rows("name"))
                .containsExactly("Roast", "Bolt");
        assertThat(admin.get("/api/forecasts").rows("itemName", "leadTimeDays")).containsExactly("Bolt 0", "Roast 0");
        admin.get("/api/inventory/" + roast + "/past-price?asOf=2026-01-01").has("/unitCost", "0.00");
        assertThat(admin.get("/api/reorder-suggestions").rows()).isEmpty();
    }

    @Test
    void anItemBecomesAKitOnlyWhileNothingTreatsItAsStock() {
        bought("Bolt", 2, "'quantity':1");
        bought("Nut", 1);
        made("Frame");
        recipe("Frame", "2 Nut", "'yield':2").is(200);
        Map.of("Bolt", "inventory.item.kit.stock", "Nut", "making.part.kit", "Frame", "making.recipe.kit.stored")
                .forEach((sku, code) -> refused(
                                409,
                                code,
                                () -> admin.put("/api/inventory/" + id(sku), "{'name':'" + sku + "','kind':'KIT'}"))
                        .blames("kind"));
        sell("Bolt", 1).is(201);
        admin.put("/api/inventory/" + id("Bolt"), "{'name':'Bolt','kind':'KIT'}")
                .is(200);
        refused(
                409,
                "stock.kit.not.stocked",
                () -> admin.post("/api/inventory", "{'name':'Set','kind':'KIT','quantity':1}"));
    }
}
