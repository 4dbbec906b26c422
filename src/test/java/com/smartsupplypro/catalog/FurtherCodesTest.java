package com.smartsupplypro.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FurtherCodesTest extends BooksTest {
    private static final String CARTON = "14006381333938";

    @Test
    void everyLookUpFindsAFurtherCodeAndAScanAnswersItsQuantity() {
        give("{'code':'OLD-1'},{'code':'" + CARTON + "','quantity':12}").is(200).has("/codes/1/quantity", 12);

        admin.book("{'sku':'old-1','change':2,'reason':'PURCHASE'}")
                .is(201)
                .has("/0/itemId", item)
                .has("/0/change", 2);
        admin.book("{'itemId':'" + item + "','sku':'OLD-1','change':1,'reason':'PURCHASE'}")
                .is(201);
        for (String query : List.of("code=old-1", "q=ld-1", "name=" + CARTON, "code=0" + CARTON)) {
            assertThat(admin.get("/api/inventory/search?" + query).rows("id"))
                    .as(query)
                    .containsExactly(item);
        }
        admin.get("/api/scan?code=" + CARTON).has("/matches/0/quantity", 12);
        admin.get("/api/scan?code=(01)" + CARTON + "(10)A").has("/matches/0/quantity", 12);
        admin.get("/api/scan?code=(02)" + CARTON + "(37)5").has("/matches/0/quantity", 60);
        assertThat(admin.get("/api/scan?code=OLD-1").json().at("/matches/0").has("quantity"))
                .isFalse();
    }

    @Test
    void anImportFindsAnItemByAFurtherCodeAndKeepsItsSku() {
        give("{'code':'OLD-1'},{'code':'" + CARTON + "'}").is(200);
        Api files = admin.with("Content-Type", "text/csv");

        files.post("/api/imports/movements", "barcode,change,reason\n" + CARTON + ",4,PURCHASE\n")
                .is(200);
        files.post("/api/imports/items", "sku,price\nOLD-1,3.5\n").is(200).has("/updated", 1);
        assertThat(admin.get("/api/inventory/" + item).values("sku", "price", "quantity"))
                .isEqualTo("Bolt 3.50 4");
    }

    @Test
    void aCodeIsNoOtherItemsCodeSkuOrBarcode() {
        create("Nut", "'price':1,'barcode':'4006381333931','codes':[{'code':'N-2'},{'code':'" + CARTON + "'}]")
                .is(201);

        for (String taken : List.of("nut", "n-2", "04006381333931", CARTON)) {
            give("{'code':'free'},{'code':'" + taken + "'}")
                    .fails(409, "inventory.item.code.duplicate")
                    .blames("codes[1].code");
        }
        change("", "sku", "n-2").fails(409, "inventory.item.code.duplicate").blames("sku");
        change("", "barcode", CARTON).is(409).blames("barcode");
    }

    @Test
    void faultyCodesAreRefusedAtTheirFields() {
        give("{'code':'a'},{'code':'A'}").is(400).blames("codes[1].code");
        give("{'code':'bolt'}").is(400).blames("codes[0].code");
        give("{'code':' '}").is(400).blames("codes[0].code");
        give("{'code':'a','quantity':0}").is(400).blames("codes[0].quantity");
        give("{'code':'a','quantity':1.5}").is(400).blames("codes[0].quantity");
        give("null").is(400).blames("codes[0]");
        give(IntStream.rangeClosed(1, 21).mapToObj(i -> "{'code':'c" + i + "'}").collect(Collectors.joining(",")))
                .is(400)
                .blames("codes");
    }

    @Test
    void codesStayUnlessNamedAndAreFreeOnceRemovedOrDeleted() {
        give("{'code':'A'},{'code':'B'}").is(200);
        admin.put("/api/inventory/" + item, "{'name':'Screw','supplierId':'%s','price':3}".formatted(supplier))
                .has("/codes/1/code", "B");

        give("{'code':'B'}").is(200);
        create("A", "'price':1").is(201);
        admin.delete("/api/inventory/" + item).is(204);
        create("Nut", "'price':1,'codes':[{'code':'B'}]").is(201);
    }

    @Test
    void ofThoseWhoWantOneCodeAtOnceOneGetsIt() {
        for (int round = 0; round < 5; round++) {
            String code = "X" + round;
            List<Reply> replies = Clients.atOnce(
                    4,
                    i -> i == 0
                            ? create(code, "'price':1")
                            : create(code + "-" + i, "'price':1,'codes':[{'code':'" + code + "'}]"));

            assertThat(Clients.statuses(replies)).isEqualTo(Map.of(201, 1L, 409, 3L));
        }
    }

    private Reply give(String codes) {
        return admin.put(
                "/api/inventory/" + item,
                "{'name':'Bolt','supplierId':'%s','price':3,'codes':[%s]}".formatted(supplier, codes));
    }
}
