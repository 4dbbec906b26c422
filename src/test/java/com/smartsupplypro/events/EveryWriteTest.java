package com.smartsupplypro.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.JsonSchemas;
import com.smartsupplypro.support.Reply;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EveryWriteTest extends IntegrationTest {
    /** They change no record. */
    private static final List<String> SILENT = List.of(
            "POST /api/auth/login",
            "POST /api/auth/logout",
            "POST /logout",
            "POST /api/analytics/stock-updates/query",
            "POST /api/build-needs",
            "POST /api/bills/read",
            "POST /api/imports/kind",
            "POST /api/imports/{kind}/faults",
            "POST /api/imports/{kind}/preview",
            "POST /api/webhooks/{id}/test");

    /** They need a mail server or a provider, so SendingTest and SingleSignOnTest check their events. */
    private static final List<String> ELSEWHERE =
            List.of("POST /api/purchase-orders/{id}/send", "DELETE /api/users/{id}/sso-binding");

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    private final FeedReading feed = new FeedReading();
    private final Set<String> called = new HashSet<>();
    private final List<JsonNode> seen = new ArrayList<>();

    @Test
    void everyWriteLeavesItsEventsOnceAndADryRunNone() {
        String supplier = write("POST /api/suppliers", "{'name':'Acme'}", "supplier.created")
                .id();
        String item = catalogue(supplier);
        stock(item);
        places(supplier, item);
        buying(supplier, item);
        making(supplier);
        monthEnd(supplier, item);
        imports();
        administration();
        syncing(supplier);

        assertThat(mappings.getHandlerMethods().keySet().stream()
                        .flatMap(route -> route.getMethodsCondition().getMethods().stream()
                                .filter(method -> method != RequestMethod.GET)
                                .flatMap(method -> route.getPatternValues().stream()
                                        .map(path -> method + " " + path.replaceAll(":.*?}", "}")))))
                .as("A write route publishes an event, and is called in this test")
                .allMatch(route -> SILENT.contains(route) || ELSEWHERE.contains(route) || called.contains(route));
        assertThat(Stream.concat(seen.stream().map(event -> event.get("type").asString()), Stream.of("order.sent")))
                .containsAll(admin.get("/api/events/types").rows("type"));
        JsonNode document = anonymous.get("/v3/api-docs").json();
        seen.stream()
                .collect(Collectors.groupingBy(event -> event.get("type").asString()))
                .forEach((type, events) -> {
                    Function<JsonNode, Set<String>> validator = JsonSchemas.validatorOf(
                            document, "/webhooks/" + type + "/post/requestBody/content/application~1json/schema");
                    assertThat(events)
                            .allSatisfy(
                                    event -> assertThat(validator.apply(event)).isEmpty());
                    assertThat(validator.apply(
                                    ((ObjectNode) events.get(0).deepCopy()).set("data", Reply.JSON.createObjectNode())))
                            .as(type)
                            .contains("required");
                });
    }

    private void syncing(String supplier) {
        String field = "{'on':'ITEM','key':'shopId','label':'%s','type':'TEXT'}";
        String path = "/api/fields/"
                + write("POST /api/fields", field.formatted("Id"), "field.created")
                        .id();
        write("PUT " + path, field.formatted("Shop id"), "field.updated");
        write(
                "POST /api/inventory/upsert",
                "{'items':[{'sku':'B','fields':{'shopId':'1'}},{'sku':'U','name':'U','price':1,'supplierId':'"
                        + supplier + "'}]}",
                "item.updated item.created");
        write("DELETE " + path + "?discardValues=true", null, "item.updated field.deleted");
    }

    private String catalogue(String supplier) {
        write("PUT /api/suppliers/" + supplier, "{'name':'Acme','address':'Dock 1'}", "supplier.updated");
        String fields = "{'name':'%s','supplierId':'" + supplier + "','price':2,%s}";
        String item = write(
                        "POST /api/inventory", fields.formatted("Bolt", "'quantity':50"), "item.created stock.moved")
                .id();
        write("PUT /api/inventory/" + item, fields.formatted("Bolt", "'minimumQuantity':45,'sku':'B'"), "item.updated");
        write("PUT /api/inventory/" + item, fields.formatted("Bolt", "'quantity':49"), "stock.moved");
        write("PATCH /api/inventory", "{'itemIds':['" + item + "'],'set':{'category':'Steel'}}", "item.updated");
        write("PATCH /api/inventory/" + item + "/name?name=Screw", null, "item.updated");
        write("PATCH /api/inventory/" + item + "/price?price=3", null, "item.updated");
        String other = write("POST /api/suppliers", "{'name':'Other'}", "supplier.created")
                .id();
        write("DELETE /api/suppliers/" + other, null, "supplier.deleted");
        write(
                "DELETE /api/inventory/"
                        + write("POST /api/inventory", fields.formatted("Nut", "'quantity':0"), "item.created")
                                .id(),
                null,
                "item.deleted");
        return item;
    }

    private void stock(String item) {
        write("PATCH /api/inventory/" + item + "/quantity?delta=-5&reason=SOLD", null, "stock.moved stock.low");
        String entry = write(
                        "POST /api/stock-movements",
                        "{'movements':[{'sku':'B','change':-1,'reason':'SOLD'}]}",
                        "stock.moved")
                .text("/0/id");
        write("POST /api/stock-history/" + entry + "/reversal", null, "stock.moved");
        String count = write("POST /api/stock-counts", "{'counts':[{'sku':'B','counted':40}]}", "stock.moved")
                .text("/0/id");
        write("POST /api/stock-counts", "{'counts':[{'sku':'B','counted':40}]}", "stock.counted");
        write(
                "POST /api/revaluations",
                "{'note':'n','corrections':[{'entryId':'" + count + "','counted':41}]}",
                "stock.revalued stock.moved");
        write("PUT /api/books", "{'closedThrough':'2020-01-31'}", "books.updated");
    }

    private void places(String supplier, String item) {
        String shelf = write("POST /api/locations", "{'name':'Shelf'}", "location.created")
                .id();
        write("PUT /api/locations/" + shelf, "{'name':'Rack'}", "location.updated");
        write(
                "DELETE /api/locations/"
                        + write("POST /api/locations", "{'name':'Box'}", "location.created")
                                .id(),
                null,
                "location.deleted");
        write(
                "POST /api/stock-transfers",
                "{'transfers':[{'sku':'B','quantity':1,'fromLocationId':'loc_1','toLocationId':'" + shelf + "'}]}",
                "stock.transferred");
        String reservation = write(
                        "POST /api/reservations",
                        "{'reference':'R','lines':[{'itemId':'" + item + "','quantity':3}]}",
                        "reservation.created")
                .id();
        write(
                "POST /api/reservations/" + reservation + "/fulfil",
                "{'lines':[{'sku':'B','quantity':1}]}",
                "reservation.updated stock.moved");
        write(
                "PUT /api/reservations/" + reservation,
                "{'reference':'R','lines':[{'sku':'B','quantity':2}]}",
                "reservation.updated");
        write("DELETE /api/reservations/" + reservation, null, "reservation.updated");
        write(
                "POST /api/inventory",
                "{'name':'Glue','sku':'G','price':1,'tracking':'LOT','supplierId':'" + supplier + "'}",
                "item.created");
        write(
                "POST /api/stock-movements",
                "{'movements':[{'sku':'G','change':1,'reason':'PURCHASE','lot':'L'}]}",
                "stock.moved");
        write("PUT /api/lots/" + admin.get("/api/lots").text("/content/0/id"), "{'blocked':true}", "lot.updated");
    }

    private void buying(String supplier, String item) {
        String terms = "{'itemId':'%s','supplierId':'%s','unitCost':".formatted(item, supplier);
        String offer = write("POST /api/offers", terms + "1}", "offer.created").id();
        write("PUT /api/offers/" + offer, terms + "2}", "offer.updated");
        write("DELETE /api/offers/" + offer, null, "offer.deleted");
        write("PUT /api/company", "{'name':'We'}", "company.updated");
        String orders = "/api/purchase-orders/";
        write(
                "DELETE " + orders
                        + write("POST /api/reorder-suggestions/orders", "{}", "order.created")
                                .text("/0/id"),
                null,
                "order.deleted");
        String lines = "'lines':[{'itemId':'" + item + "','quantity':%s}]}";
        String draft = "{'supplierId':'" + supplier + "'," + lines;
        String order = orders
                + write("POST /api/purchase-orders", draft.formatted(5), "order.created")
                        .id();
        write("PUT " + order, draft.formatted(2), "order.updated");
        write("POST " + order + "/place", null, "order.placed");
        write("PATCH " + order, "{'notes':'Ring twice'}", "order.updated");
        write("POST " + order + "/receipts", "{" + lines.formatted(2), "order.received stock.moved");
        write(
                "POST /api/stock-history/" + admin.get("/api/stock-history").text("/0/id") + "/reversal",
                null,
                "order.updated stock.moved");
        write("POST " + order + "/receipts", "{" + lines.formatted(1), "order.received stock.moved");
        write("POST " + order + "/returns", "{" + lines.formatted(1), "order.returned stock.moved");
        write("POST " + order + "/close", null, "order.closed");
        write(
                "POST " + orders
                        + write("POST /api/purchase-orders", draft.formatted(5), "order.created")
                                .id() + "/cancel",
                null,
                "order.cancelled");
    }

    private void making(String supplier) {
        String frame = write("POST /api/inventory", "{'name':'Frame','kind':'MADE'}", "item.created")
                .id();
        String recipe = "/api/inventory/" + frame + "/recipe";
        write("PUT " + recipe, "{'lines':[{'sku':'B','quantity':1}]}", "recipe.created");
        write("PUT " + recipe, "{'lines':[{'sku':'B','quantity':2}]}", "recipe.updated");
        String frames = "':[{'itemId':'" + frame + "','quantity':%s}]}";
        write("POST /api/builds", "{'outputs" + frames.formatted(1), "stock.built stock.moved stock.moved");
        write("POST /api/build-needs/orders", "{'lines" + frames.formatted(100), "order.created");
        write("DELETE " + recipe, null, "recipe.deleted");
        String twin = write("POST /api/inventory", "{'name':'Rahmen','kind':'MADE'}", "item.created")
                .id();
        write(
                "POST /api/inventory/" + twin + "/merge",
                "{'fromId':'" + frame + "'}",
                "item.deleted item.merged stock.moved stock.moved");
        String other = write("POST /api/suppliers", "{'name':'Acme Ltd'}", "supplier.created")
                .id();
        write(
                "POST /api/suppliers/" + supplier + "/merge",
                "{'fromId':'" + other + "'}",
                "supplier.deleted supplier.merged");
    }

    private void monthEnd(String supplier, String item) {
        String draft = "{'supplierId':'" + supplier + "','number':'%s','date':'" + calendar.today()
                + "','lines':[{'sku':'B','quantity':1,'amount':9}]}";
        write(
                "DELETE /api/bills/"
                        + write("POST /api/bills", draft.formatted(1), "bill.created")
                                .id(),
                null,
                "bill.deleted");
        String bill = "/api/bills/"
                + write("POST /api/bills", draft.formatted(1), "bill.created").id();
        write("PUT " + bill, draft.formatted(2), "bill.updated");
        write("POST " + bill + "/book?receive=true", null, "bill.booked stock.moved");
        write("POST " + bill + "/void", null, "bill.voided");
        write("POST /api/write-downs", "{'note':'n','lines':[{'sku':'B','unitValue':1}]}", "stock.written-down");
        write("PUT /api/accounts", "{'stock':'3980'}", "accounts.updated");
        for (String record : List.of(
                bill,
                "/api/inventory/" + item,
                "/api/suppliers/" + supplier,
                "/api/lots/" + admin.get("/api/lots").text("/content/0/id"),
                "/api/purchase-orders/" + admin.get("/api/purchase-orders").text("/content/0/id"))) {
            write(
                    "DELETE /api/attachments/"
                            + write("POST " + record + "/attachments", "A note", "attachment.created")
                                    .id(),
                    null,
                    "attachment.deleted");
        }
    }

    private void imports() {
        importing("suppliers", "name,phone\nAcme,1\nNew,2\n", "supplier.updated supplier.created");
        importing("items", "sku,name,supplier,price,quantity\nP,Pin,New,1,5\n", "item.created stock.moved");
        importing("items", "sku,name,supplier,price,quantity\nP,Pin,New,1,5\n", "");
        importing(
                "movements?skipFaulty=true",
                "sku,change,reason\nP,-1,SOLD\nUnknown,-1,SOLD\nP,-2,SOLD\n",
                "stock.moved");
        importing("movements?as=demand", "date,sku,quantity\n2020-01-01,P,2\n", "demand.imported");
        write("DELETE /api/demand-history", null, "demand.deleted");
        importing("counts", "sku,counted\nP,9\n", "stock.moved");
        importing("offers", "sku,supplier,unitCost\nP,Acme,2\n", "offer.created");
        importing("locations", "path\nHall / A\n", "location.created location.created");
    }

    private void administration() {
        String user = write(
                        "POST /api/users",
                        "{'email':'auditor@example.com','fullName':'Clerk','role':'USER','password':'first password'}",
                        "user.created")
                .id();
        write("PUT /api/users/" + user, "{'password':'second password'}", "user.updated");
        assertThat(seen.get(seen.size() - 1).at("/data/changes"))
                .hasToString("{\"password\":{\"from\":\"***\",\"to\":\"***\"}}");
        expect(
                "PUT /api/me/password",
                "user.updated",
                Api.of(mvc, "auditor@example.com", "USER")
                        .put(
                                "/api/me/password",
                                "{'currentPassword':'second password','newPassword':'third password','confirmPassword':'third password'}"));
        Reply token = expect("POST /api/tokens", "token.created", admin.post("/api/tokens", "{'name':'Shop'}"));
        expect("DELETE /api/tokens/" + token.id(), "token.deleted", admin.delete("/api/tokens/" + token.id()));
        String hook = "{'url':'http://127.0.0.1:9/%s','enabled':false}";
        Reply webhook = expect(
                "POST /api/webhooks", "webhook.created", admin.post("/api/webhooks", hook.formatted("first-key")));
        write("PUT /api/webhooks/" + webhook.id(), hook.formatted("second-key"), "webhook.updated");
        String renewal = "/api/webhooks/" + webhook.id() + "/secret";
        Reply renewed = expect("POST " + renewal, "webhook.updated", admin.post(renewal));
        write("DELETE /api/webhooks/" + webhook.id(), null, "webhook.deleted");

        assertThat(seen.toString() + admin.get("/api/audit-log?size=1000").body())
                .doesNotContain(
                        "first password",
                        "second password",
                        "third password",
                        "bcrypt",
                        "$2a$",
                        "-key",
                        token.text("/token"),
                        renewed.text("/secret").substring(6),
                        webhook.text("/secret").substring(6))
                .doesNotContain(jdbc.sql("select password_hash from account")
                        .query(String.class)
                        .list());
    }

    private void importing(String kind, String file, String types) {
        write("POST /api/imports/" + kind, file.getBytes(UTF_8), types);
    }

    private Reply write(String request, Object body, String types) {
        String[] call = request.split(" ", 2);
        Api client = body instanceof byte[] ? admin.with("Content-Type", "text/csv") : admin;
        Reply rehearsal = client.send(call[0], call[1] + (request.contains("?") ? "&" : "?") + "dryRun=true", body);
        expect(request, "", rehearsal);
        Api once = client.with("Idempotency-Key", UUID.randomUUID().toString());
        Reply reply = expect(request, types, once.send(call[0], call[1], body));
        expect(request, "", once.send(call[0], call[1], body));
        return reply;
    }

    private Reply expect(String request, String types, Reply reply) {
        assertThat(reply.status()).as(() -> request + reply.body()).isBetween(200, 204);
        List<JsonNode> events = feed.news(admin);
        assertThat(events.stream().map(event -> event.get("type").asString()).collect(Collectors.joining(" ")))
                .as(request)
                .isEqualTo(types);
        assertThat(events)
                .allMatch(event -> event.get("correlationId").asString().equals(reply.header("X-Correlation-ID")));
        seen.addAll(events);
        called.add(request.replaceFirst("\\?.*", "")
                .replaceAll("[a-z]{3}_\\d+", "{id}")
                .replaceFirst("imports/\\w+", "imports/{kind}"));
        return reply;
    }
}
