package com.smartsupplypro.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogueTest extends IntegrationTest {
    private String supplier;

    @BeforeEach
    void addSupplier() {
        supplier = admin.supplier("Acme");
    }

    @Test
    void everyWordOfASearchMustOccurSomewhere() {
        create("Hex bolt M6", "'sku':'HB-77','category':'Fasteners'");
        create("Hex nut M6", "'barcode':'036000291452'");

        assertThat(found("q=m6%20HEX")).containsExactly("Hex bolt M6", "Hex nut M6");
        assertThat(found("q=f%C3%A1sten%20%2077%20bolt")).containsExactly("Hex bolt M6");
        assertThat(found("q=0036000291452%20hex")).containsExactly("Hex nut M6");
        assertThat(found("q=bolt%20nut")).isEmpty();
        assertThat(found("q=%25")).isEmpty();
    }

    @Test
    void naturalOrderComparesNumbersByTheirValue() {
        List<String> sorted = List.of("3 mm", "20 mm", "M6", "M6x8", "m6x020", "M10", "Ma");
        sorted.stream().sorted().forEach(name -> create(name, "'notes':null"));

        assertThat(found("sort=naturalName")).isEqualTo(sorted);
    }

    @Test
    void anInactiveItemCanBeBookedButIsNeverLowSuggestedOrOrdered() {
        String item = create("Old", "'minQty':5,'quantity':2");
        String draft = order(item).is(201).id();
        assertThat(found("belowMinimumOnly=true")).hasSize(1);

        change("/api/inventory/" + item, "'name':'Old','price':1,'supplierId':'" + supplier + "','active':false");
        change("/api/inventory/" + item, "'name':'Old','price':2,'supplierId':'" + supplier + "'");

        admin.move(item, -1, "SOLD").is(201);
        assertThat(found("active=false")).containsExactly("Old");
        assertThat(found("active=true")).isEmpty();
        assertThat(found("belowMinimumOnly=true")).isEmpty();
        assertThat(admin.get("/api/analytics/low-stock-items").rows()).isEmpty();
        assertThat(admin.get("/api/reorder-suggestions").rows()).isEmpty();
        order(item).fails(409, "purchasing.line.item.inactive").blames("lines[0].itemId");
        admin.put("/api/purchase-orders/" + draft, orderOf(item)).is(200);
    }

    @Test
    void nothingIsOrderedFromAnInactiveSupplier() {
        String item = create("Bolt", "'minQty':5");
        admin.supplier("Other");

        change("/api/suppliers/" + supplier, "'name':'Acme','active':false");

        assertThat(admin.get("/api/suppliers?active=true").rows("name")).containsExactly("Other");
        assertThat(admin.get("/api/suppliers/search?name=e&active=false").rows("name"))
                .containsExactly("Acme");
        order(item).fails(409, "purchasing.order.supplier.inactive").blames("supplierId");
        assertThat(admin.post("/api/reorder-suggestions/orders", "{}").is(201).rows())
                .isEmpty();
    }

    private String create(String name, String fields) {
        return admin.post(
                        "/api/inventory",
                        "{'name':'%s','supplierId':'%s','price':1,%s}".formatted(name, supplier, fields))
                .is(201)
                .id();
    }

    private void change(String path, String fields) {
        admin.put(path, "{" + fields + "}").is(200).has("/active", false);
    }

    private Reply order(String item) {
        return admin.post("/api/purchase-orders", orderOf(item));
    }

    private String orderOf(String item) {
        return "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':1}]}".formatted(supplier, item);
    }

    private List<String> found(String query) {
        return admin.get("/api/inventory/search?" + query).rows("name");
    }
}
