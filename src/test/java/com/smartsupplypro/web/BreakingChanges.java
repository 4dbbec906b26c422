package com.smartsupplypro.web;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.smartsupplypro.support.Reply;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** The ways in which one OpenAPI document would break a client that was written against another. */
final class BreakingChanges {
    /** The quantities, which have a fraction only once somebody gives an item decimals. */
    private static final Set<String> WIDENED_TO_NUMBER = Set.of(
            "quantity",
            "minimumQuantity",
            "maximumQuantity",
            "change",
            "delta",
            "quantityAfter",
            "counted",
            "expected",
            "minChange",
            "maxChange",
            "received",
            "onHand",
            "onOrder",
            "suggestedQuantity",
            "totalQuantity",
            "stockIn",
            "stockOut",
            "increase",
            "decrease",
            "openingQty",
            "purchasesQty",
            "returnsInQty",
            "cogsQty",
            "writeOffQty",
            "endingQty");

    /** They appear only once somebody uses what they stand for. */
    private static final Set<String> NEW_VALUES = Set.of(
            "CONSUMED",
            "CLOSED",
            "RESERVATION",
            "BUILD_INPUT",
            "BUILD_OUTPUT",
            "MERGED",
            "recipes",
            "WRITE_DOWN",
            "AUDITOR");

    /** An item's, which are null only once somebody gives it another kind than BOUGHT. */
    private static final Set<String> OF_BOUGHT_ITEMS = Set.of("supplierId", "supplierName", "price");

    private static final List<String> WITH_ITEM_SOURCE = List.of("ItemResponse", "StockUpdate");

    /** Rules that the releases had, and their documents left out: the fields, by keyword and value. */
    private static final Map<String, String> STATED_LATER = Map.ofEntries(
            Map.entry("minLength 1", "code entryIds[] itemId itemIds[] name serials[] types[]"),
            Map.entry("maxLength 64", "serials[]"),
            Map.entry("maxLength 255", "password newPassword"),
            Map.entry("minItems 1", "counts lines movements transfers"),
            Map.entry(
                    "minimum 0", "counted expected leadTimeDays maximumQuantity minimumOrder minimumQuantity quantity"),
            Map.entry("minimum 0.5", "serviceLevel"),
            Map.entry("maximum 0.999", "serviceLevel"),
            Map.entry("maximum 365", "leadTimeDays"),
            Map.entry(
                    "maximum 999999",
                    "counted expected from maximumQuantity minimumOrder minimumQuantity packSize quantity"),
            Map.entry("maximum 9999999.99", "exchangeRate"),
            Map.entry("enum [1,10,100,1000,10000,null]", "pricePer"));

    private final JsonNode released;
    private final JsonNode current;
    private final List<String> found = new ArrayList<>();
    private final Set<JsonNode> entered = new HashSet<>();

    private BreakingChanges(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    static List<String> between(JsonNode released, JsonNode current) {
        BreakingChanges changes = new BreakingChanges(withOptionalSource(released), withOptionalSource(current));
        released.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, was) -> changes.operation(
                        method + " " + path,
                        was,
                        current.get("paths").path(path).path(method))));
        return changes.found;
    }

    private static JsonNode withOptionalSource(JsonNode document) {
        JsonNode copy = document.deepCopy();
        for (String name : WITH_ITEM_SOURCE) {
            ObjectNode schema = (ObjectNode) copy.at("/components/schemas/" + name);
            schema.withArrayProperty("required").removeIf(field -> OF_BOUGHT_ITEMS.contains(field.asString()));
            OF_BOUGHT_ITEMS.stream()
                    .map(schema.get("properties")::get)
                    .filter(field -> field != null && field.get("type").isString())
                    .forEach(field -> {
                        String type = field.get("type").asString();
                        ((ObjectNode) field).putArray("type").add(type).add("null");
                    });
        }
        return copy;
    }

    private void operation(String place, JsonNode was, JsonNode now) {
        if (noted(now.isMissingNode(), place, "is gone")) {
            return;
        }
        schema(place + " parameters", asObject(was.path("parameters")), asObject(now.path("parameters")), true);
        noted(
                now.at("/requestBody/required").asBoolean(false)
                        && !was.at("/requestBody/required").asBoolean(false),
                place,
                "needs a body");
        content(place + " body", was.path("requestBody"), now.path("requestBody"), true);
        was.get("responses").forEachEntry((status, response) -> {
            if (!noted(!now.get("responses").has(status), place, "no longer answers " + status)) {
                content(
                        place + " " + status,
                        resolve(response, released),
                        resolve(now.get("responses").get(status), current),
                        false);
            }
        });
    }

    private void content(String place, JsonNode was, JsonNode now, boolean sent) {
        was.path("content")
                .forEachEntry((type, media) -> schema(
                        place,
                        media.path("schema"),
                        now.path("content").path(type).path("schema"),
                        sent));
    }

    /** A schema may hold itself, as a kit's line does. */
    private void schema(String place, JsonNode was, JsonNode now, boolean sent) {
        if (!was.has("$ref") || entered.add(was.get("$ref"))) {
            compare(place, was, now, sent);
            entered.remove(was.get("$ref"));
        }
    }

    /** What a client sends may only get wider, and what it reads only narrower. */
    private void compare(String place, JsonNode wasReference, JsonNode nowReference, boolean sent) {
        JsonNode now = resolve(nowReference, current);
        JsonNode was = withWhatWasUnsaid(
                place, widened(place, resolve(wasReference, released)), sent ? now : MissingNode.getInstance());
        if (was.isMissingNode() || noted(now.isMissingNode(), place, "is gone")) {
            return;
        }
        JsonNode wide = sent ? now : was;
        JsonNode narrow = sent ? was : now;
        noted(
                !values(wide, "type").containsAll(values(narrow, "type"))
                        || !was.path("format").equals(now.path("format")),
                place,
                "has another type");
        noted(
                wide.has("enum")
                        && !(narrow.has("enum")
                                && values(narrow, "enum").stream()
                                        .allMatch(value -> value.isNull()
                                                || values(wide, "enum").contains(value)
                                                || (!sent && NEW_VALUES.contains(value.asString(""))))),
                place,
                "has other values");
        noted(!values(narrow, "required").containsAll(values(wide, "required")), place, "has other required fields");
        if (sent) {
            Stream.of("maximum", "maxLength", "maxItems")
                    .forEach(bound -> noted(
                            now.path(bound).asDouble(Double.MAX_VALUE)
                                    < was.path(bound).asDouble(Double.MAX_VALUE),
                            place,
                            "has a lower " + bound));
            Stream.of("minimum", "minLength", "minItems")
                    .forEach(bound -> noted(
                            now.path(bound).asDouble(-Double.MAX_VALUE)
                                    > was.path(bound).asDouble(-Double.MAX_VALUE),
                            place,
                            "has a higher " + bound));
        }
        was.path("properties")
                .forEachEntry((name, field) ->
                        schema(place + " " + name, field, now.path("properties").path(name), sent));
        schema(place + "[]", was.path("items"), now.path("items"), sent);
    }

    private static JsonNode withWhatWasUnsaid(String place, JsonNode was, JsonNode now) {
        JsonNode complete = was.deepCopy();
        now.forEachEntry((keyword, value) -> {
            List<String> fields =
                    List.of(STATED_LATER.getOrDefault(keyword + " " + value, "").split(" ", -1));
            if (complete instanceof ObjectNode rules
                    && List.of(0, Integer.MAX_VALUE).contains(was.path(keyword).asInt(0))
                    && fields.contains(place.substring(place.lastIndexOf(' ') + 1))) {
                rules.set(keyword, value);
            }
        });
        return complete;
    }

    private static JsonNode widened(String place, JsonNode schema) {
        if (!schema.isObject() || !WIDENED_TO_NUMBER.contains(place.substring(place.lastIndexOf(' ') + 1))) {
            return schema;
        }
        ObjectNode wider = (ObjectNode) Reply.JSON.readTree(schema.toString().replace("\"integer\"", "\"number\""));
        wider.remove("format");
        // A query cannot carry a null.
        return place.contains(" parameters ") ? wider.put("type", "number") : wider;
    }

    @CanIgnoreReturnValue
    private boolean noted(boolean breaks, String place, String change) {
        if (breaks) {
            found.add(place + " " + change);
        }
        return breaks;
    }

    private static JsonNode asObject(JsonNode parameters) {
        ObjectNode object = Reply.JSON.createObjectNode();
        for (JsonNode parameter : parameters) {
            object.withObjectProperty("properties").set(parameter.get("name").asString(), parameter.get("schema"));
            if (parameter.path("required").asBoolean(false)) {
                object.withArrayProperty("required").add(parameter.get("name"));
            }
        }
        return object;
    }

    private static Set<JsonNode> values(JsonNode schema, String key) {
        JsonNode value = schema.path(key);
        return value.isValueNode() ? Set.of(value) : value.valueStream().collect(Collectors.toSet());
    }

    private static JsonNode resolve(JsonNode node, JsonNode document) {
        if (node.has("anyOf")) {
            // An object or null, which the releases documented as the object alone.
            return resolve(node.get("anyOf").get(0), document);
        }
        return node.has("$ref") ? document.at(node.get("$ref").asString().substring(1)) : node;
    }
}
