package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class KitTest extends MakingTest {
    private String set;

    @BeforeEach
    void addKit() {
        bought("Mug", 3, "'quantity':10");
        bought("Tea", 2, "'quantity':7");
        set = kit("Set", "2 Mug; 1 Tea");
    }

    @Test
    void sellingItSellsItsParts() {
        assertThat(item("Set").values("quantity", "available")).isEqualTo("0 5");
        Reply sale = sell("Set", 3, "'reference':'Invoice 1'").is(201);
        String shared = " %s %s 3 Invoice 1".formatted(set, sale.text("/0/id"));
        assertThat(sale.rows("itemName", "change", "value", "kitId", "kitMovementId", "kitQuantity", "reference"))
                .containsExactly("Mug -6 -18.00" + shared, "Tea -3 -6.00" + shared);
        assertThat(admin.get("/api/stock-history/search?kitId=" + set).rows("itemName", "kitId"))
                .containsExactly("Tea " + set, "Mug " + set);
        assertThat(admin.get("/api/inventory/search").rows("name", "available"))
                .containsExactly("Mug 4", "Set 2", "Tea 4");
        admin.patch("/api/inventory/" + set + "/quantity?delta=-1&reason=CONSUMED")
                .is(200)
                .has("/available", 1);
        refused(409, "stock.insufficient", () -> sell("Set", 2)).says("Mug").blames("movements[0].change");
    }

    @Test
    void aReturnBringsBackWhatWasSoldThenAtItsCost() {
        String sale = "'returnOf':'" + sell("Set", 3).text("/1/id") + "'";
        recipe("Set", "1 Mug").is(200);
        buy("Mug", 4, 9);
        assertThat(move("Set", 2, "RETURNED_BY_CUSTOMER", sale).rows("itemName", "change", "value", "kitQuantity"))
                .containsExactly("Mug 4 12.00 2", "Tea 2 4.00 2");
        refused(409, "stock.kit.return.too.many", () -> move("Set", 2, "RETURNED_BY_CUSTOMER", sale))
                .says("return 2 of", "only 1 of");
        assertThat(move("Set", 1, "RETURNED_BY_CUSTOMER").rows("itemName", "change"))
                .containsExactly("Mug 1");
        bought("Milk", 1, "'tracking':'LOT'");
        recipe("Set", "1 Mug; 1 Milk").is(200);
        refused(400, "stock.kit.return.lots", () -> move("Set", 1, "RETURNED_BY_CUSTOMER"))
                .blames("movements[0].returnOf");
    }

    @Test
    void itIsNeverStocked() {
        for (String reason : List.of("PURCHASE", "MANUAL_UPDATE")) {
            refused(409, "stock.kit.not.stocked", () -> move("Set", 1, reason));
        }
        refused(409, "stock.kit.not.stocked", () -> move("Set", -1, "DAMAGED"));
        refused(
                409,
                "stock.kit.not.stocked",
                () -> admin.post("/api/stock-counts", "{'counts':[{'sku':'Set','counted':1}]}"));
        refused(
                409,
                "purchasing.line.item.kit",
                () -> admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':1}]}".formatted(supplier, set)));
        admin.delete("/api/inventory/" + set + "/recipe").is(204);
        refused(409, "stock.kit.no.recipe", () -> sell("Set", 1));
    }

    @Test
    void reservingItHoldsItsParts() {
        Reply reservation = admin.post("/api/reservations", "{'reference':'R','lines':" + lines("4 Set; 1 Tea") + "}");
        assertThat(each(reservation, "lines", "itemName", "quantity")).containsExactly("Mug 8", "Tea 5");
        item("Set").has("/available", 1);
        refused(409, "stock.held.back", () -> sell("Set", 2));
        String fulfil = reservation.header("Location") + "/fulfil";
        assertThat(admin.post(fulfil, "{'lines':" + lines("3 Set") + "}").rows("change", "kitId"))
                .containsExactly("-6 " + set, "-3 " + set);
        refused(409, "stock.reservation.too.many", () -> admin.post(fulfil, "{'lines':" + lines("2 Set") + "}"));
        assertThat(admin.post(fulfil).rows("change")).containsExactly("-2", "-2");
    }

    @Test
    void aFileOfSalesTakesKits() {
        assertThat(admin.upload("movements?as=sales", "sku,quantity\nSet,2\nMug,1\n")
                        .is(200)
                        .values("created", "quantityChange", "valueChange"))
                .isEqualTo("2 -7 -19.00");
        admin.upload("movements?as=demand", "date,sku,quantity\n2026-01-05,Set,2\n")
                .is(200)
                .has("/notices/0/code", "import.notice.kit.sales");
    }

    @Test
    @Tag("once")
    void aBatchThatExplodesIntoTooManyEntriesIsRefusedWhole() {
        List<String> parts = IntStream.range(0, 1000).mapToObj(i -> "P" + i).toList();
        admin.upload(
                        "items",
                        parts.stream()
                                .map(sku -> sku + "," + sku + ",Acme,1,5000\n")
                                .collect(Collectors.joining("", "sku,name,supplier,price,quantity\n", "")))
                .is(200);
        recipe("Set", parts.stream().map(sku -> "1 " + sku).collect(Collectors.joining("; ")))
                .is(200);
        admin.book(Collections.nCopies(1000, "{'sku':'Set','change':-1,'reason':'SOLD'}")
                        .toArray(String[]::new))
                .fails(400, "error.limit.touched");
        item("P0").has("/quantity", 5000);
    }
}
