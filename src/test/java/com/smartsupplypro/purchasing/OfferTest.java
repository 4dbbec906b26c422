package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OfferTest extends BuyingTest {
    private static final String DRAFT = "/api/reorder-suggestions/orders";
    private String other;

    @BeforeEach
    void addSupplier() {
        other = admin.supplier("Other");
    }

    @Test
    void anOfferLetsASecondSupplierDeliverAtItsPriceBreaks() {
        refused(400, () -> order(other, "", "1"), "lines[0].itemId");
        offer(
                        other,
                        "'unitCost':1.9,'supplierSku':'X-77','leadTimeDays':3,'breaks':[{'from':100,'unitCost':1.5},{'from':10,'unitCost':1.8}]")
                .is(201);

        assertThat(Stream.of("9", "10", "100")
                        .map(quantity -> order(other, "", quantity).values("lines/0/unitCost", "lines/0/supplierSku")))
                .containsExactly("1.90 X-77", "1.80 X-77", "1.50 X-77");
        act(order(other, "", "1").id(), "place")
                .has("/expectedOn", calendar.today().plusDays(3));
        assertThat(Stream.of("x-7", "BOL", "nut")
                        .map(part -> admin.get("/api/offers?q=" + part).rows().size()))
                .containsExactly(1, 1, 0);
        assertThat(admin.get("/api/inventory/search?q=x-77%20bolt").rows("id")).containsExactly(item);
    }

    @Test
    void aCostIsRequiredWhereNoneIsInTheCurrencyOfTheOrder() {
        refused(400, () -> order(supplier, "'currency':'usd',", "1"), "lines[0].unitCost");
        offer(supplier, "'unitCost':3,'currency':'USD'").is(201);

        assertThat(order(supplier, "'currency':'usd',", "1").values("currency", "exchangeRate", "total"))
                .isEqualTo("USD null 3.00");
        assertThat(draft(1).values("currency", "exchangeRate", "total")).isEqualTo("EUR 1 2.00");
        refused(400, () -> order(supplier, "'exchangeRate':0.9,", "1"), "exchangeRate");
    }

    @Test
    void aDraftThatChangesItsCurrencyLosesItsRate() {
        String draft = ORDERS + "/"
                + order(supplier, "'currency':'USD','exchangeRate':0.9,", "1,'unitCost':1")
                        .id();
        String lines = body(1).replace("}]", ",'unitCost':1}]");

        admin.put(draft, lines).has("/exchangeRate", "0.9");
        admin.put(draft, lines.replace("{'supplierId", "{'currency':'GBP','supplierId"))
                .has("/exchangeRate", "null");
    }

    @Test
    void anItemHasOneOfferOfASupplierAndOnePreferred() {
        Reply first = offer(supplier, "'unitCost':2,'preferred':true,'packSize':5");
        refused(409, () -> offer(supplier, "'unitCost':1"), "supplierId");
        admin.put(first.header("Location"), first.bytes()).has("/version", 0);
        offer(other, "'unitCost':1,'preferred':true").is(201);

        assertThat(admin.get("/api/offers?itemId=" + item).rows("supplierName", "preferred"))
                .containsExactly("Acme false", "Other true");
        refused(409, () -> admin.put(first.header("Location"), first.bytes()));
        admin.put(first.header("Location"), Map.of("itemId", item, "supplierId", supplier, "unitCost", 3))
                .has("/packSize", 5);
        admin.delete("/api/suppliers/" + other).is(204);
        admin.delete(first.header("Location")).is(204);
        assertThat(admin.get("/api/offers").rows()).isEmpty();
    }

    @Test
    void faultsNameTheirField() {
        refused(
                400,
                () -> offer(
                        other,
                        "'unitCost':-1,'currency':'$','packSize':0,'leadTimeDays':366,'breaks':[{'from':0,'unitCost':1}]"),
                "breaks[0].from",
                "currency",
                "leadTimeDays",
                "packSize",
                "unitCost");
        refused(
                400,
                () -> offer(other, "'unitCost':1,'breaks':[{'from':5,'unitCost':1},{'from':5,'unitCost':2}]"),
                "breaks[1].from");
        refused(400, () -> offer(other, "'unitCost':1,'breaks':[{'from':0.5,'unitCost':1}]"), "breaks[0].from");
        refused(404, () -> offer("x", "'unitCost':1"), "supplierId");
        changeItem("'decimals':1").is(200);
        offer(other, "'unitCost':1,'packSize':2.5").is(201);
        refused(409, () -> changeItem("'decimals':0"), "decimals");
    }

    @Test
    void suggestionsFollowThePreferredOfferWhileItsSupplierIsActive() {
        offer(supplier, "'unitCost':2.5,'packSize':4").is(201);
        offer(other, "'unitCost':1,'currency':'USD','minimumOrder':25,'packSize':6,'preferred':true")
                .is(201);
        assertThat(suggestions()).containsExactly("Other 0 30 USD 30.00");
        admin.get("/api/reorder-suggestions").has("/totals/USD", "30.00");
        assertThat(admin.get("/api/reorder-suggestions?supplierId=" + supplier).rows())
                .isEmpty();

        admin.put("/api/suppliers/" + other, "{'name':'Other','active':false}").is(200);

        assertThat(suggestions()).containsExactly("Acme 0 12 EUR 30.00");
    }

    @Test
    void whatIsReservedIsNotOnHand() {
        admin.move(item, 12, "PURCHASE").is(201);
        admin.post("/api/reservations", "{'reference':'R','lines':[{'itemId':'%s','quantity':5}]}".formatted(item))
                .is(201);

        assertThat(suggestions()).containsExactly("Acme 7 3 EUR 6.00");
    }

    @Test
    void draftsAreByCurrencyAndCanGrowByOwnQuantities() {
        String nut = admin.post(
                        "/api/inventory", "{'name':'Nut','supplierId':'%s','price':1,'minQty':4}".formatted(supplier))
                .id();
        offer(supplier, "'unitCost':3,'currency':'USD','breaks':[{'from':20,'unitCost':2}]")
                .is(201);
        String open = order(supplier, "'currency':'USD','notes':'Gate 2',", "2").id();
        String own = "{'addToDrafts':true,'quantities':[{'itemId':'%s','quantity':%s}]}";
        refused(400, () -> admin.post(DRAFT, own.formatted(nut, 0.5)), "quantities[0].quantity");

        Reply drafts = admin.post(DRAFT, own.formatted(item, 18)).has("/1/id", open);

        assertThat(drafts.rows("currency", "notes", "lines/0/quantity", "total"))
                .containsExactly("EUR null 4 4.00", "USD Gate 2 20 40.00");
        assertThat(admin.post(DRAFT, own.formatted(item, 18)).rows()).isEmpty();
    }

    private List<String> suggestions() {
        return admin.get("/api/reorder-suggestions")
                .rows("supplierName", "onHand", "suggestedQuantity", "currency", "total");
    }
}
