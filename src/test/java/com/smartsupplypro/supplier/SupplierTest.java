package com.smartsupplypro.supplier;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.result.MockMvcResultMatchers;

class SupplierTest extends IntegrationTest {
    @Test
    @WithMockUser(roles = "ADMIN")
    void aMockUserIsAllThatATestNeeds() throws Exception {
        mvc.perform(MockMvcRequestBuilders.post("/api/suppliers")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"name\":\"Acme\"}"))
                .andExpect(MockMvcResultMatchers.status().isCreated());
        mvc.perform(MockMvcRequestBuilders.get("/api/me"))
                .andExpect(MockMvcResultMatchers.jsonPath("$.role").value("ADMIN"));
    }

    @Test
    void textIsTidiedAndTheRecordCanBeSentBack() {
        Reply created = admin.post(
                        "/api/suppliers",
                        "{'name':'\u00a0 Mu\u0308ller ','phone':' ','country':'de','notes':'a\\n\\tb','leadTimeDays':'5'}")
                .is(201);

        assertThat(created.values("name", "phone", "country", "leadTimeDays", "createdBy"))
                .isEqualTo("Müller null DE 5 " + ADMIN);
        assertThat(admin.put(
                                created.header("Location"),
                                admin.get(created.header("Location")).bytes())
                        .is(200)
                        .body())
                .isEqualTo(created.body());
    }

    @Test
    void everyRuleNamesItsField() {
        admin.post(
                        "/api/suppliers",
                        Map.of(
                                "id",
                                "x",
                                "name",
                                "a\nb",
                                "country",
                                "UK",
                                "leadTimeDays",
                                366,
                                "email",
                                "a@b",
                                "phone",
                                "1".repeat(256)))
                .blames("country", "email", "id", "leadTimeDays", "name", "phone");
        admin.post("/api/suppliers", Map.of("name", "A", "notes", "n".repeat(2001)))
                .fails(400, "error.limit.text");
        admin.post("/api/suppliers", Map.of("name", "😀".repeat(255))).is(201);
    }

    @Test
    void anUpdateChangesOnlyWhatItNames() {
        String address = admin.post("/api/suppliers", "{'name':'A','phone':'1','code':'C'}")
                .header("Location");

        assertThat(admin.put(address, "{'name':'B','code':null}").values("name", "phone", "code", "version"))
                .isEqualTo("B 1 null 1");
        admin.put(address, "{'name':'B','id':'other'}").is(400).blames("id");
    }

    @Test
    void aStaleVersionIsRefused() {
        String address = "/api/suppliers/" + admin.supplier("A");
        assertThat(admin.with("If-Match", "\"0\"")
                        .put(address, "{'name':'B'}")
                        .is(200)
                        .header("ETag"))
                .isEqualTo("\"1\"");

        admin.put(address, "{'name':'C','version':0}")
                .is(409)
                .has("/message", "Resource was modified by another user. Please refresh and try again.");
        admin.with("If-Match", "\"0\"").delete(address).fails(412, "error.precondition.failed");
        assertThat(Clients.statuses(Clients.atOnce(8, i -> admin.put(address, "{'name':'N" + i + "','version':1}"))))
                .isEqualTo(Map.of(200, 1L, 409, 7L));
    }

    @Test
    void ofSixteenClientsWithOneNameOneWins() {
        List<Reply> replies = Clients.atOnce(
                16,
                i -> admin.post(
                        "/api/suppliers", Map.of("name", (i % 2 == 0 ? "Ö" : "ö") + (i % 4 < 2 ? "LI" : "li"))));

        assertThat(Clients.statuses(replies)).isEqualTo(Map.of(201, 1L, 409, 15L));
        replies.stream()
                .filter(reply -> reply.status() == 409)
                .forEach(reply ->
                        reply.blames("name").has("/conflictField", "name").has("/resourceType", "Supplier"));
    }

    @Test
    void searchIgnoresCaseAndAccentsAndKnowsNoWildcards() {
        Stream.of("Müller", "100% Zinc", "a_b\\c").forEach(admin::supplier);

        assertThat(admin.get("/api/suppliers").rows("name")).containsExactly("100% Zinc", "a_b\\c", "Müller");
        Map.of("MULLER", "Müller", "%25", "100% Zinc", "_", "a_b\\c", "%5C", "a_b\\c")
                .forEach((part, name) -> assertThat(
                                admin.get("/api/suppliers/search?name=" + part).rows("name"))
                        .containsExactly(name));
    }

    @Test
    void aDryRunAnswersLikeTheRealCallAndStoresNothing() {
        admin.supplier("Taken");
        String before = storedRows();

        admin.post("/api/suppliers?dryRun=true", "{'name':'New'}").is(200).has("/name", "New");
        admin.post("/api/suppliers?dryRun=true", "{'name':'TAKEN'}").is(409).has("/duplicateValue", "TAKEN");
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void aSupplierGoesOnlyAfterItsItemsAndFreesItsName() {
        String supplier = admin.supplier("Acme");
        String item = admin.item("Bolt", supplier, "1", 1);
        admin.delete("/api/suppliers/" + supplier).is(409).has("/message", "Cannot delete supplier: 1 items exist");
        admin.move(item, -1, "SOLD").is(201);
        admin.delete("/api/inventory/" + item).is(204);
        admin.delete("/api/suppliers/" + supplier).is(204);

        admin.get("/api/suppliers/" + supplier).is(404);
        assertThat(admin.supplier("Acme")).isNotEqualTo(supplier);
        assertThat(admin.get("/api/analytics/stock-updates").rows("itemName", "supplierName", "change"))
                .containsExactly("Bolt Acme -1", "Bolt Acme 1");
    }

    @Test
    void deletingASupplierAndAddingItsItemNeverBothSucceed() {
        for (int round = 0; round < 10; round++) {
            String supplier = admin.supplier("S" + round);
            List<Reply> replies = Clients.atOnce(
                    2,
                    i -> i == 0
                            ? admin.delete("/api/suppliers/" + supplier)
                            : admin.post(
                                    "/api/inventory", Map.of("name", supplier, "supplierId", supplier, "price", 1)));
            assertThat(replies.stream().map(Reply::status).toList()).isIn(List.of(204, 404), List.of(409, 201));
        }
    }
}
