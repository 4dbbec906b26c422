package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UpsertTest extends IntegrationTest {
    private String supplier;
    private String bolt;

    @BeforeEach
    void stockOneItem() {
        supplier = admin.supplier("Acme");
        bolt = admin.item("Bolt", supplier, "2", 5);
    }

    @Test
    void itCreatesAndUpdatesBySkuAndChangesOnlyWhatIsNamed() {
        String flour = admin.post("/api/inventory", bought("'name':'Flour','sku':'F','decimals':1,'category':'Food'"))
                .id();
        String nameless =
                admin.post("/api/inventory", bought("'name':'Washer'")).id();

        Reply result = upsert(
                        "",
                        "{'sku':'bolt','price':3}",
                        bought("'sku':'N','name':'Nut','quantity':4"),
                        "{'sku':'F','minimumQuantity':1.5}",
                        "{'sku':'W','name':'Washer'}")
                .is(200);

        assertThat(result.values("created", "updated", "unchanged")).isEqualTo("1 3 0");
        assertThat(result.json().get("ids").valueStream().map(JsonNode::asString))
                .containsExactly(bolt, admin.get("/api/inventory?sku=N").text("/0/id"), flour, nameless);
        assertThat(admin.get("/api/inventory").rows("sku", "price", "quantity", "minimumQuantity", "category"))
                .containsExactly("bolt 3.00 5 0 null", "F 1.00 0 1.5 Food", "N 1.00 4 0 null", "W 1.00 0 0 null");
        upsert("", "{'sku':'F','minimumQuantity':1.5}").has("/unchanged", 1);
        admin.checkLedger();
    }

    @Test
    void aStoredItemsQuantityIsBookedOnlyAsACount() {
        upsert("", "{'sku':'Bolt','quantity':7}").has("/unchanged", 1).has("/quantitiesIgnored", 1);
        upsert("?counts=true", "{'sku':'Bolt','quantity':7}").has("/updated", 1).has("/quantitiesIgnored", 0);

        assertThat(admin.get("/api/stock-history").rows("reason", "change"))
                .containsExactly("STOCK_COUNT 2", "INITIAL_STOCK 5");
    }

    @Test
    void itNamesEveryFaultAndStoresNothing() {
        String before = storedRows();

        upsert(
                        "",
                        bought("'sku':'A','name':'Sound'"),
                        "{'sku':'Bolt','price':0}",
                        "{'sku':'New'}",
                        "{'name':'No SKU','kind':'MADE'}",
                        "{'sku':'BOLT'}")
                .is(400)
                .blames(
                        "items[1].price",
                        "items[2].name",
                        "items[2].price",
                        "items[2].supplierId",
                        "items[3].sku",
                        "items[4].sku");
        upsert(
                        "",
                        bought("'sku':'A','name':'Sound'"),
                        bought("'sku':'B','name':'Bolt'"),
                        bought("'sku':'C','name':'Sound'"))
                .is(409)
                .blames("items[1].name", "items[2].name")
                .says("items[1], with the SKU B");
        upsert("?warn=true", bought("'sku':'A','name':'Bolt.'"), "{'sku':'Bolt','price':200}")
                .warns("name.similar items[0].name", "cost.unusual items[1].price");
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void ofManyThatBringOneSkuOneCreatesIt() {
        List<Reply> replies = Clients.atOnce(8, i -> upsert("", bought("'sku':'N','name':'Nut'")));

        assertThat(replies.stream().map(reply -> reply.is(200).text("/created")))
                .containsOnlyOnce("1");
    }

    @Test
    void aSearchTakesAWholeSkuABarcodeAndATime() {
        daysAgo(
                3,
                () -> admin.post(
                                "/api/inventory",
                                bought(
                                        "'name':'Old','sku':'T41','barcode':'4006381333931','codes':[{'code':'96385074'}]"))
                        .is(201));
        admin.post("/api/inventory", bought("'name':'Longer','sku':'T410'")).is(201);

        Stream.of("sku=t41", "barcode=04006381333931", "barcode=96385074", "sku=T41&q=old")
                .forEach(filter -> assertThat(
                                admin.get("/api/inventory/search?" + filter).rows("name"))
                        .as(filter)
                        .containsExactly("Old"));
        Stream.of("sku=T4", "sku=4006381333931", "barcode=T41")
                .forEach(filter -> admin.get("/api/inventory/search?" + filter).has("/totalElements", 0));
        assertThat(admin.get("/api/inventory?updatedSince=" + calendar.today().minusDays(1))
                        .rows("name"))
                .containsExactly("Bolt", "Longer");
    }

    private String bought(String fields) {
        return "{'supplierId':'" + supplier + "','price':1," + fields + "}";
    }

    private Reply upsert(String options, String... items) {
        return admin.post("/api/inventory/upsert" + options, "{'items':[" + String.join(",", items) + "]}");
    }
}
