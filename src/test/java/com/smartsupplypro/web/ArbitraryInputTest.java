package com.smartsupplypro.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.JsonNode;

/** Takes the write routes and their fields from the OpenAPI document, so a new route is tried without being listed. */
class ArbitraryInputTest extends IntegrationTest {
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1.5",
            "2147483647",
            "-2147483648",
            "1e30",
            "1e-30",
            "0e99",
            "9".repeat(50),
            "\"\"",
            "\" \"",
            "\"x\"",
            "\"5\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"😀 İß\"",
            "\"%_\\\\!\"",
            "\"${x}{0}\"",
            "\"9999-12-31\"",
            "\"0000-01-01T00:00\"",
            "\"2026-02-30\"",
            "\"sup_99999999999999999999\"",
            "\"" + "a".repeat(3000) + "\"",
            "[]",
            "[null]",
            "[[1]]",
            "[{}]",
            "{}",
            "{\"a\":{}}");

    // Each database gets other requests.
    private final Random random =
            new Random(System.getProperty("database", "h2").hashCode());
    private final Map<String, String> sound = new HashMap<>();
    private JsonNode document;
    private Map<String, String> plainIds;
    private String plainRows;

    @Test
    void noValueCausesAServerErrorAndARefusalStoresNothing() {
        document = admin.get("/v3/api-docs").json();
        Set<Integer> statuses = new TreeSet<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    Map<String, String> ids = storeFor(path);
                    String before = storedRows();
                    for (int i = 0; i < (method.equals("get") ? 8 : 24); i++) {
                        JsonNode schema = operation.at("/requestBody/content/application~1json/schema");
                        String body = schema.isMissingNode() ? "" : valueFor("", schema);
                        String address = path.replaceAll(
                                        "\\{\\w+}",
                                        ids.entrySet().stream()
                                                .filter(id -> path.contains(id.getKey()))
                                                .map(Map.Entry::getValue)
                                                .findFirst()
                                                .orElse("x"))
                                + query(operation);
                        Reply reply = Api.of(mvc, "fuzz" + i + "@example.com", "ADMIN")
                                .send(method.toUpperCase(Locale.ROOT), address, body.getBytes(UTF_8));
                        statuses.add(reply.status());
                        assertThat(reply.status())
                                .as("%s %s %s: %s", method, address, body, reply.body())
                                .isLessThan(500);
                        String after = method.equals("get") ? before : storedRows();
                        if (reply.status() >= 400) {
                            // These are the answers to bare exceptions, which no input may cause.
                            assertThat(reply.isEnvelope().text("/code"))
                                    .as("%s %s", address, body)
                                    .isNotIn("error.not.found", "error.conflict", "error.duplicate.resource");
                            assertThat(after).as("%s %s", address, body).isEqualTo(before);
                        }
                        before = after;
                    }
                }));
        assertThat(statuses).contains(200, 201, 204, 400, 404, 409);
    }

    /** Filling takes longer than the requests, so a store that they have left as it was serves again. */
    private Map<String, String> storeFor(String path) {
        if (path.matches(".*(receipts|returns|offers/.*)")) {
            return fillStore(path);
        }
        if (!storedRows().equals(plainRows)) {
            plainIds = fillStore(path);
            plainRows = storedRows();
        }
        return plainIds;
    }

    private Map<String, String> fillStore(String path) {
        emptyStore();
        String supplier = admin.supplier("Stored");
        String item = admin.item("Stored", supplier, "2", 50);
        String order = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':99}]}".formatted(supplier, item))
                .id();
        if (path.matches(".*(receipts|returns)")) {
            admin.post("/api/purchase-orders/" + order + "/place").is(200);
            admin.post(
                            "/api/purchase-orders/" + order + "/receipts",
                            "{'lines':[{'itemId':'%s','quantity':40}]}".formatted(item))
                    .is(201);
        }
        String offer = path.contains("offers/")
                ? admin.post("/api/offers", Map.of("itemId", item, "supplierId", supplier, "unitCost", 1))
                        .id()
                : "x";
        sound.putAll(Map.of("currency", "USD", "serviceLevel", "0.9"));
        String shelf = admin.post("/api/locations", "{'name':'Shelf'}").id();
        admin.post(
                        "/api/stock-transfers",
                        "{'transfers':[{'sku':'Stored','quantity':9,'fromLocationId':'loc_1','toLocationId':'%s'}]}"
                                .formatted(shelf))
                .is(201);
        String tracked = admin.post(
                        "/api/inventory",
                        "{'name':'Tracked','supplierId':'%s','price':1,'tracking':'LOT'}".formatted(supplier))
                .id();
        admin.post(
                        "/api/stock-movements",
                        "{'movements':[{'itemId':'%s','change':5,'reason':'PURCHASE','lot':'A'}]}".formatted(tracked))
                .is(201);
        String reservation = admin.post(
                        "/api/reservations", "{'reference':'R','lines':[{'sku':'Stored','quantity':9}]}")
                .id();
        Stream.of("locationId", "fromLocationId", "homeLocationId", "deliverToLocationId", "parentId")
                .forEach(name -> sound.put(name, shelf));
        sound.put("toLocationId", "loc_1");
        sound.putAll(Map.of(
                "supplierId",
                supplier,
                "itemId",
                item,
                "sku",
                "Stored",
                "reason",
                "MANUAL_UPDATE",
                "email",
                "clerk@example.com",
                "country",
                "DE",
                "barcode",
                "4006381333931",
                "sort",
                "",
                "before",
                ""));
        Stream.of("from", "to", "start", "end", "startDate", "endDate", "asOf", "occurredAt")
                .forEach(name -> sound.put(name, calendar.today().toString()));
        String user = admin.post("/api/users", "{'email':'stored@example.com','fullName':'Stored','role':'USER'}")
                .id();
        return Map.of(
                "imports",
                "items",
                "/suppliers",
                supplier,
                "inventory",
                item,
                "orders",
                order,
                "users",
                user,
                "/offers",
                offer,
                "/locations",
                shelf,
                "/lots",
                admin.get("/api/lots").text("/content/0/id"),
                "/reservations",
                reservation,
                "history/{",
                admin.move(item, 1, "PURCHASE").text("/0/id"));
    }

    private String query(JsonNode operation) {
        StringJoiner query = new StringJoiner("&", "?", "");
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").asString();
            if (parameter.get("in").asString().equals("query")
                    && (parameter.path("required").asBoolean(false) || random.nextInt(3) == 0)) {
                query.add(name + "="
                        + UriUtils.encode(
                                valueFor(name, parameter.get("schema"))
                                        .replace("\"", "")
                                        .replace("\\u0000", "\0"),
                                UTF_8));
            }
        }
        return query.toString();
    }

    // Mostly sound, so that an odd value gets past the other fields' checks and into the services.
    private String valueFor(String name, JsonNode schema) {
        if (random.nextInt(name.isEmpty() ? 25 : 5) == 0) {
            return ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        }
        if (schema.has("$ref")) {
            JsonNode type = document.at(schema.get("$ref").asString().substring(1));
            return type.get("properties")
                    .propertyStream()
                    .filter(field -> type.path("required").toString().contains(field.getKey())
                            || random.nextInt(field.getKey().equals("itemId") ? 1 : 3) == 0)
                    .map(field -> '"' + field.getKey() + "\":" + valueFor(field.getKey(), field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (sound.containsKey(name)) {
            return '"' + sound.get(name) + '"';
        }
        if (schema.has("enum")) {
            return schema.at("/enum/0").toString();
        }
        String type = schema.path("type").toString();
        if (type.contains("array")) {
            return "[" + valueFor(name, schema.get("items")) + "]";
        }
        return type.contains("string") ? "\"n" + random.nextInt(999) + '"' : type.contains("boolean") ? "false" : "2";
    }
}
