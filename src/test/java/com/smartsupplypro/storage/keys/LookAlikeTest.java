package com.smartsupplypro.storage.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.support.IntegrationTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.UriUtils;

class LookAlikeTest extends IntegrationTest {
    @Autowired
    private Rekeying rekeying;

    @Autowired
    private TransactionTemplate setup;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M6-\u200e20 zinc",
                "M6-2\u00ad0 zinc",
                "M\u200b6-20 zinc",
                "M6-20\u00a0zinc",
                "M6-20  zinc",
                "M6\u201120 zinc",
                "\u202aM6-20 \u200f zinc\u202c"
            })
    void whatLooksTheSameIsTheSame(String pasted) {
        String supplier = admin.post("/api/suppliers", Map.of("name", pasted, "code", pasted))
                .has("/name", pasted)
                .id();
        String item = admin.item("M6-20 zinc", supplier, "1", 5);

        admin.post("/api/suppliers", "{'name':'M6-20 zinc','code':'m6-20 zinc'}")
                .is(409)
                .blames("name", "code");
        admin.post(
                        "/api/inventory",
                        Map.of("name", pasted, "sku", pasted, "supplierId", supplier, "price", 1, "quantity", 0))
                .is(409)
                .blames("name", "sku");
        assertThat(found("code", pasted)).containsExactly(item);
        assertThat(found("name", pasted)).containsExactly(item);
        assertThat(admin.get("/api/suppliers/search?name=m6-20%20z").rows("id")).containsExactly(supplier);
        admin.book("{'sku':'%s','change':-1,'reason':'SOLD'}".formatted(pasted)).has("/0/itemId", item);
        admin.upload("movements", "sku,change,reason\n" + pasted + ",-1,SOLD").has("/created", 1);
        admin.upload("items", "sku,supplier,price\n" + pasted + ",M6-20 zinc,2").has("/updated", 1);
        admin.upload("suppliers", "name\nNew M6-20 zinc\nNew " + pasted).blames("rows[3].name");
    }

    @Test
    void aNameThatShowsNothingIsMissing() {
        admin.post("/api/suppliers", Map.of("name", "\u200e\u00ad")).is(400).blames("name");
    }

    @Test
    void twinsFromAnOlderStoreStayApartAndCanBeEdited() {
        String supplier = admin.supplier("Acme");
        Map<String, String> twins = new LinkedHashMap<>();
        for (String spelling : List.of("A\u200eB", "AB", "A\u00adB")) {
            String id = admin.item("Item " + twins.size(), supplier, "1", 5);
            String oldKey = spelling.toLowerCase(Locale.ROOT);
            jdbc.sql("update item set name = ?, sku = ?, name_key = ?, sku_key = ?, search_text = ? where id = ?")
                    .params(spelling, spelling, oldKey, oldKey, oldKey, Ids.ITEM.parse(id))
                    .update();
            twins.put(spelling, id);
        }
        String before = admin.get("/api/inventory/" + twins.get("A\u200eB")).body();

        openAsOlderStore();

        assertThat(admin.get("/api/inventory/" + twins.get("A\u200eB")).body()).isEqualTo(before);
        assertThat(found("name", "ab")).hasSize(3);
        twins.forEach((spelling, id) -> {
            assertThat(found("code", spelling)).containsExactly(id);
            admin.book("{'sku':'%s','change':-1,'reason':'SOLD'}".formatted(spelling))
                    .has("/0/itemId", id);
            admin.put(
                            "/api/inventory/" + id,
                            Map.of("name", spelling, "sku", spelling, "supplierId", supplier, "price", 3))
                    .is(200);
        });
        admin.upload("items", admin.get("/api/exports/items").bytes()).has("/unchanged", 3);
        admin.patch("/api/inventory/" + twins.get("A\u200eB") + "/name?name=AB").is(409);
        admin.patch("/api/inventory/" + twins.get("AB") + "/name?name=Other").is(200);
        admin.post("/api/inventory", Map.of("name", "AB", "supplierId", supplier, "price", 1, "quantity", 0))
                .is(409);
    }

    @Test
    void anEmailIgnoresOnlyTheCaseOfAToZ() {
        anonymous.basic("ADMIN@example.com", PASSWORD).get("/api/me").is(200);
        anonymous.basic("adm\u0131n@example.com", PASSWORD).get("/api/me").is(401);

        String email = "\u00d6zil@example.com";
        admin.post("/api/users", Map.of("email", email, "fullName", "Buyer", "role", "USER", "password", PASSWORD))
                .is(201);
        jdbc.sql("update account set email_key = ? where email = ?")
                .params("\u00f6zil@example.com", email)
                .update();
        openAsOlderStore();
        anonymous.basic(email, PASSWORD).get("/api/me").has("/email", email);
    }

    private void openAsOlderStore() {
        jdbc.sql("delete from store_setting where name = 'KEY_RULES'").update();
        setup.executeWithoutResult(transaction -> rekeying.run());
    }

    private List<String> found(String parameter, String text) {
        return admin.get("/api/inventory/search?" + parameter + "=" + UriUtils.encode(text, UTF_8))
                .rows("id");
    }
}
