package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergeTest extends MakingTest {
    private static final String FIFO = "'costing':'FIFO'";

    @Test
    void stockMovesOverLayerForLayerAndCostFlowsThrough() {
        String survivor = bought("Bolt", 1, FIFO);
        String duplicate = bought("Screw", 1, FIFO, "'decimals':1,'barcode':'4006381333931'");
        buy("Bolt", 1, 1);
        String receipt = buy("Screw", 4, 2);
        buy("Screw", "2.5", 4);
        sell("Screw", 1).is(201);
        assertThat(merge(survivor, duplicate)
                        .is(200)
                        .values("quantity", "stockValue", "decimals", "codes/0/code", "codes/1/code"))
                .isEqualTo("6.5 17.00 1 Screw 4006381333931");
        assertThat(admin.get("/api/inventory/" + survivor + "/layers").rows("quantity", "value"))
                .containsExactly("1 1.00", "3 6.00", "2.5 10.00");
        assertThat(summary().values("madeCost", "usedCost", "cogsCost")).isEqualTo("16.00 16.00 2.00");
        admin.get("/api/inventory/" + duplicate).is(404);
        assertThat(admin.get("/api/builds").rows()).isEmpty();
        sell("Screw", 2).has("/0/itemId", survivor).has("/0/value", "-3.00");
        freight(4, receipt).is(201).has("/effect/cogsCost", "2.00");
        assertThat(stock("Bolt")).isEqualTo("4.5 16.00");
        refused(
                409,
                "stock.correction.of.merge",
                () -> correct("'entryId':'"
                        + admin.get("/api/stock-history/reason/MERGED").text("/0/id") + "','void':true"));
    }

    @Test
    void lotsAndPlacesStayEvenWhereTheyAreHeldBack() {
        String survivor = bought("Milk", 1, "'tracking':'LOT'");
        String duplicate = bought("Milch", 1, "'tracking':'LOT'");
        String cellar = admin.post("/api/locations", "{'name':'Cellar'}").id();
        buy("Milk", 1, 1, "'lot':'A'");
        buy("Milch", 2, 1, "'lot':'A','expiresOn':'2099-01-01'");
        buy("Milch", 3, 1, "'lot':'B','locationId':'" + cellar + "'");
        String sale = sell("Milch", 1, "'lot':'B'").text("/0/id");
        admin.put("/api/lots/" + lot("Milch", "B"), "{'blocked':true}").is(200);
        merge(survivor, duplicate).is(200).has("/available", 3);
        assertThat(admin.get("/api/stock").rows("itemName", "locationPath", "lot", "quantity", "expiresOn", "blocked"))
                .containsExactlyInAnyOrder("Milk Main stock A 3 2099-01-01 false", "Milk Cellar B 2 null true");
        move("Milk", 1, "RETURNED_BY_CUSTOMER", "'returnOf':'" + sale + "'")
                .is(201)
                .has("/0/allocations/0/lot", "B");
    }

    @Test
    void offersOrdersReservationsRecipesAndDemandComeAlong() {
        String survivor = bought("Bolt", 1, "'minimumQuantity':99");
        String duplicate = bought("Screw", 2);
        made("Frame");
        String other = admin.supplier("Other");
        offer(survivor, supplier, 1);
        offer(duplicate, supplier, 2);
        offer(duplicate, other, 3);
        String order = order(duplicate);
        admin.post(order + "/place").is(200);
        admin.post(order + "/receipts", "{'lines':[{'itemId':'" + duplicate + "','quantity':30}]}")
                .is(201);
        admin.upload(
                        "movements?as=demand",
                        "date,sku,quantity\n%1$s,Screw,4\n%1$s,Bolt,5\n"
                                .formatted(calendar.today().minusDays(9)))
                .is(200);
        sell("Screw", 9).is(201);
        buy("Bolt", 1, 2);
        String reservation = admin.post(
                        "/api/reservations", "{'reference':'R','lines':" + lines("2 Screw; 1 Bolt") + "}")
                .header("Location");
        recipe("Frame", "2 Screw; 3 Bolt").is(200);

        assertThat(merge(survivor, duplicate).is(200).values("quantity", "reserved", "onOrder"))
                .isEqualTo("22 3 10");

        assertThat(admin.get("/api/offers").rows("itemName", "supplierName", "unitCost"))
                .containsExactly("Bolt Acme 1.00", "Bolt Other 3.00");
        assertThat(each(admin.get(reservation), "lines", "itemName", "quantity"))
                .containsExactly("Bolt 3");
        assertThat(each(recipeOf("Frame"), "lines", "itemName", "quantity")).containsExactly("Bolt 5");
        assertThat(admin.get("/api/reorder-suggestions").rows("dailyDemand")).containsExactly("0.2000");
        admin.get("/api/inventory/" + survivor + "/demand")
                .has("/days/181/quantity", 9)
                .has("/days/172/quantity", 9);
        String line = "{'lines':[{'itemId':'" + survivor + "','quantity':%s}]}";
        admin.post(order + "/receipts", line.formatted(10)).has("/status", "RECEIVED");
        admin.post(order + "/returns", line.formatted(15)).is(201).has("/lines/0/returned", 15);
        admin.get("/api/analytics/supplier-performance").has("/0/fillRate", "0.6250");
    }

    @Test
    void whatCannotBecomeOneIsRefused() {
        String bolt = bought("Bolt", 1);
        String nut = bought("Nut", 1);
        String frame = made("Frame");
        Map.of(
                        "inventory.merge.unit",
                        bought("Wire", 1, "'unit':'m'"),
                        "inventory.merge.tracking",
                        bought("Glue", 1, "'tracking':'LOT'"),
                        "inventory.merge.kit",
                        kit("Set", "1 Nut"))
                .forEach((code, other) ->
                        refused(409, code, () -> merge(bolt, other)).blames("fromId"));
        refused(400, "validation.merge.itself", () -> merge(bolt, bolt));
        refused(404, "error.not.found.item", () -> merge(bolt, "itm_999999")).blames("fromId");
        recipe("Frame", "1 Bolt").is(200);
        refused(409, "making.recipe.loop", () -> merge(frame, bolt));
        refused(409, "making.recipe.loop", () -> merge(bolt, frame));
        String order = order(bolt, nut);
        refused(409, "purchasing.open.item.merge", () -> merge(bolt, nut));
        admin.post(order + "/cancel").is(200);
        merge(bolt, nut).is(200);
        assertThat(each(admin.get(order), "lines", "itemName")).containsExactly("Bolt", "Nut");
    }

    @Test
    void aSupplierTakesOverItemsWithTheirHistoryOffersAndOrders() {
        String bolt = bought("Bolt", 2, "'quantity':5");
        String nut = bought("Nut", 1, "'quantity':1");
        String survivor = admin.supplier("Acme Ltd");
        offer(bolt, supplier, 1);
        offer(bolt, survivor, 2);
        offer(nut, supplier, 3);
        String order = order(bolt);
        admin.post("/api/suppliers/" + survivor + "/merge", "{'fromId':'" + supplier + "'}")
                .is(200)
                .has("/name", "Acme Ltd");
        assertThat(admin.get("/api/suppliers").rows("id")).containsExactly(survivor);
        assertThat(admin.get("/api/inventory").rows("supplierId")).containsOnly(survivor);
        assertThat(admin.get("/api/offers").rows("itemName", "supplierName", "unitCost"))
                .containsExactly("Bolt Acme Ltd 2.00", "Nut Acme Ltd 3.00");
        admin.get(order).has("/supplierId", survivor).has("/version", 1);
        admin.get("/api/analytics/financial/summary?from=2026-01-01&to=2035-12-31&supplierId=" + survivor)
                .has("/endingValue", "11.00");
        refused(
                        404,
                        "error.not.found.supplier",
                        () -> admin.post("/api/suppliers/" + survivor + "/merge", "{'fromId':'" + supplier + "'}"))
                .blames("fromId");
    }

    private Reply merge(String survivor, String duplicate) {
        return admin.post("/api/inventory/" + survivor + "/merge", "{'fromId':'" + duplicate + "'}");
    }

    private void offer(String item, String seller, int cost) {
        admin.post("/api/offers", "{'itemId':'%s','supplierId':'%s','unitCost':%s}".formatted(item, seller, cost))
                .is(201);
    }

    /** Gives the path of a draft with 40 of each. */
    private String order(String... items) {
        return admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':%s}"
                                .formatted(
                                        supplier,
                                        Stream.of(items)
                                                .map("{'itemId':'%s','quantity':40}"::formatted)
                                                .toList()))
                .is(201)
                .header("Location");
    }
}
