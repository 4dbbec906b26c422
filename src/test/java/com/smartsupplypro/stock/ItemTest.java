package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItemTest extends IntegrationTest {
    private String supplier;

    @BeforeEach
    void addSupplier() {
        supplier = admin.supplier("Acme");
    }

    @Test
    void initialStockIsBookedAtThePrice() {
        Reply item = create("'unitPrice':2.5,'quantity':4.0,'minQty':'6'").is(201);

        assertThat(item.values("price", "quantity", "minimumQuantity", "stockValue", "averageCost", "supplierName"))
                .isEqualTo("2.50 4 6 10.00 2.5000 Acme");
        assertThat(admin.get("/api/stock-history/item/" + item.id()).rows("reason", "change", "value"))
                .containsExactly("INITIAL_STOCK 4 10.00");
        assertThat(admin.put(item.header("Location"), item.bytes()).body()).isEqualTo(item.body());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'price':0                                   | price           | Price must be greater than 0
            'price':1.001                               | price           | Price can have at most 2 decimal places
            'price':10000000                            | price           | Amount cannot exceed 9999999.99
            'price':1,'quantity':-1                     | quantity        | Quantity must be at least 0
            'price':1,'quantity':1000000                | quantity        | Quantity cannot exceed 999999
            'price':1,'barcode':'123'                   | barcode         | Barcode must have 8, 12, 13 or 14 digits
            'price':1,'barcode':'4006381333932'         | barcode         | The barcode's check digit is wrong. Look for a typing error.
            'price':1,'minQty':5,'maximumQuantity':4    | maximumQuantity | Maximum quantity cannot be below the minimum
            'price':0,'minQty':5,'maximumQuantity':4    | price           | Price must be greater than 0
            """)
    void aBrokenRuleNamesItsField(String fields, String field, String message) {
        create(fields).is(400).blames(field).has("/fieldErrors/" + field, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"96385074", "036000291452", "4006381333931", "10614141000415"})
    void everyLengthOfGtinIsTaken(String barcode) {
        create("'price':1,'barcode':'" + barcode + "'").is(201).has("/barcode", barcode);
    }

    @Test
    void everyDuplicateIsNamedAndAnUnknownSupplierIsNotFound() {
        create("'price':1,'sku':'a-1','barcode':'96385074'").is(201);

        create("'price':1,'sku':'A-1','barcode':'96385074'")
                .fails(409, "inventory.item.duplicate")
                .blames("name", "sku", "barcode");
        admin.post("/api/inventory", "{'name':'B','price':1,'supplierId':'nobody'}")
                .is(404)
                .has("/message", "Supplier not found: nobody");
    }

    @Test
    void anUpdateBooksThePriceAndThenTheQuantity() {
        String item = create("'price':2,'quantity':1,'maximumQuantity':5").id();

        update(item, "'price':3,'quantity':3").has("/stockValue", "8.00").has("/maximumQuantity", 5);
        update(item, "'price':3").has("/quantity", 3).has("/version", 1);
        update(item, "'price':3,'minimumQuantity':6").is(400).blames("maximumQuantity");
        assertThat(admin.get("/api/stock-history").rows("reason", "change", "priceAtChange"))
                .containsExactly("MANUAL_UPDATE 2 3.00", "PRICE_CHANGE 0 3.00", "INITIAL_STOCK 1 2.00");
    }

    @Test
    void patchesChangeOneThingAndRaiseTheVersion() {
        String address = create("'price':2").header("Location");

        admin.patch(address + "/price?price=4").has("/price", "4.00").has("/version", 1);
        admin.patch(address + "/name?name=Nut").has("/name", "Nut").has("/price", "4.00");
        admin.patch(address + "/quantity?delta=2&reason=purchase&unitCost=1.5")
                .has("/stockValue", "3.00")
                .has("/version", 3);
        admin.patch(address + "/quantity?delta=2&reason=SOLD").is(400).blames("delta");
        admin.patch(address + "/quantity?delta=-3&reason=SOLD")
                .is(409)
                .has("/message", "Not enough stock of 'Nut': 2 on hand, 3 requested");
        admin.patch(address + "/quantity?delta=999998&reason=PURCHASE").fails(409, "stock.overflow");
        admin.delete(address).fails(409, "inventory.item.delete.stock");
    }

    @Test
    void theSupplierIsFixedOnceStockHasMoved() {
        String item = create("'price':2").id();
        String first = supplier;
        supplier = admin.supplier("Other");
        update(item, "'price':2,'quantity':1").has("/supplierName", "Other");
        supplier = first;

        update(item, "'price':2").is(409).says("Cannot change supplier: stock movements exist");
    }

    @Test
    void pagesOfEqualRowsNeitherRepeatNorSkip() {
        List<String> ids = IntStream.range(0, 7)
                .mapToObj(i -> admin.item("Item " + i, supplier, "1", 0))
                .toList();

        assertThat(IntStream.range(0, 3)
                        .boxed()
                        .flatMap(page -> admin
                                .get("/api/inventory/search?size=3&sort=price,desc&page=" + page)
                                .has("/totalElements", 7)
                                .has("/totalPages", 3)
                                .rows("id")
                                .stream()))
                .containsExactlyInAnyOrderElementsOf(ids);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name=BOL",
                "name=u-1%25",
                "name=38507",
                "code=96385074",
                "code=%C3%BC-1%25",
                "category=eisenwaren",
                "belowMinimumOnly=true"
            })
    void eachFilterFindsItsItem(String filter) {
        create("'price':1,'sku':'Ü-1%','barcode':'96385074','category':'Eisenwaren','minQty':1")
                .is(201);
        admin.item("u-10", supplier, "1", 0);

        assertThat(admin.get("/api/inventory/search?supplierId=" + supplier + "&" + filter)
                        .rows("name"))
                .containsExactly("Bolt");
    }

    private Reply create(String fields) {
        return admin.post("/api/inventory", bolt(fields));
    }

    private Reply update(String item, String fields) {
        return admin.put("/api/inventory/" + item, bolt(fields));
    }

    private String bolt(String fields) {
        return "{'name':'Bolt','supplierId':'" + supplier + "'," + fields + "}";
    }

    @Test
    void aMisspeltParameterIsRefusedRatherThanIgnored() {
        String item = admin.item("Rivet", admin.supplier("Nord"), "2", 0);
        admin.patch("/api/inventory/" + item + "/quantity?delta=1&reason=PURCHASE&unitcost=9")
                .is(400)
                .blames("unitcost");
    }
}
