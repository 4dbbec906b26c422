package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogueChangesTest extends IntegrationTest {
    private String acme;
    private String bolt;
    private String nut;

    @BeforeEach
    void addItems() {
        acme = admin.supplier("Acme");
        bolt = admin.item("Bolt", acme, "2", 10);
        nut = admin.item("Nut", acme, "1", 5);
    }

    private Reply change(String fields, String... ids) {
        return admin.send(
                "PATCH", "/api/inventory", "{'itemIds':['%s'],'set':{%s}}".formatted(String.join("','", ids), fields));
    }

    @Test
    void manyItemsGetTheNamedFieldsAndKeepTheRest() {
        change("'category':'Steel','maximumQuantity':20", bolt).has("/updated", 1);
        change("'category':'Steel'", bolt, nut, nut).has("/updated", 1);
        change("'serviceLevel':0.9,'maximumQuantity':null,'decimals':1,'minimumQuantity':1.5", bolt, nut)
                .has("/updated", 2);

        assertThat(admin.get("/api/inventory")
                        .rows("name", "category", "serviceLevel", "minimumQuantity", "maximumQuantity", "quantity"))
                .containsExactly("Bolt Steel 0.9 1.5 null 10", "Nut Steel 0.9 1.5 null 5");
    }

    @Test
    void oneItemThatRefusesStopsAll() {
        change("'maximumQuantity':4", nut).is(200);
        String before = storedRows();

        assertThat(change("'minimumQuantity':5", bolt, nut)
                        .is(400)
                        .blames("set.maximumQuantity")
                        .text("/fieldErrors/set.maximumQuantity"))
                .contains("Nut");
        change("'minimumQuantity':0.5", bolt).is(400);
        change("'tracking':'SERIAL'", bolt).is(409);
        change("'active':false", bolt, "itm_0").is(404).blames("itemIds[1]");
        change("'serviceLevel':2,'name':'X'", bolt).is(400);
        change("", bolt).is(400).blames("set");
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void anotherSupplierTakesTheWholeHistoryIfAsked() {
        String birch = admin.supplier("Birch");
        admin.move(bolt, -4, "SOLD").is(201);
        admin.checkLedger();
        // This one is still missing from the stored totals, or is being counted.
        admin.move(bolt, -1, "SOLD").is(201);
        String body = "{'name':'Bolt','price':3,'supplierId':'%s'}".formatted(birch);
        admin.put("/api/inventory/" + bolt, body)
                .fails(409, "inventory.item.supplier.moved")
                .says("moveHistory=true")
                .has("/remedies/0", "moveHistory=true");

        admin.put("/api/inventory/" + bolt + "?moveHistory=true", body).has("/supplierName", "Birch");

        String summary = "/api/analytics/financial/summary?from=2020-01-01&to=" + calendar.today() + "&supplierId=";
        assertThat(admin.get(summary + birch).values("purchasesCost", "cogsCost", "endingValue"))
                .isEqualTo("20.00 10.00 10.00");
        assertThat(admin.get(summary + acme).values("purchasesCost", "cogsCost", "endingValue"))
                .isEqualTo("5.00 0.00 5.00");
        admin.get("/api/stock-history/search?supplierId=" + birch).has("/totalElements", 4);
        admin.upload("items", "sku,supplier\nNut,Birch").has("/remedies/0", "moveHistory=true");
        admin.upload("items?moveHistory=true", "sku,supplier\nNut,Birch").has("/updated", 1);
        admin.checkLedger();
    }
}
