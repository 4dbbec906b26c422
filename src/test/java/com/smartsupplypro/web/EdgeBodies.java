package com.smartsupplypro.web;

import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes bodies that are sound but for one value, which lies near the edge of a rule or of one that the schema may lack. */
final class EdgeBodies {
    private static final List<String> NUMBERS = List.of(
            "-100000000",
            "-1",
            "-0.001",
            "0",
            "0.0000001",
            "0.0005",
            "0.001",
            "0.005",
            "0.01",
            "0.5",
            "1",
            "1.5",
            "3",
            "4",
            "10",
            "366",
            "1000000",
            "10000000");
    private static final List<Integer> LENGTHS = List.of(1, 2, 11, 12, 17, 41, 65, 256, 2001);
    private static final int DRAWN = 6;

    private final JsonNode document;
    private final Map<String, Object> sound;
    private final Random random;

    /** {@code rules} is the schema of the value that has changed, and {@code owner} that of its object. */
    record Edge(JsonNode body, String path, JsonNode rules, JsonNode owner) {}

    /** {@code sound} has the values, by field, that no schema could tell. */
    EdgeBodies(JsonNode document, Map<String, Object> sound, Random random) {
        this.document = document;
        this.sound = sound;
        this.random = random;
    }

    List<Edge> of(JsonNode schema) {
        List<Edge> edges = new ArrayList<>();
        vary(resolve(schema), "", body -> body, edges);
        return edges;
    }

    private void vary(JsonNode object, String parent, UnaryOperator<JsonNode> embed, List<Edge> edges) {
        object.path("properties").forEachEntry((name, reference) -> {
            JsonNode rules = resolve(reference);
            UnaryOperator<JsonNode> within = value -> {
                ObjectNode body = (ObjectNode) soundValue("", object);
                body.remove(name);
                return embed.apply(value.isMissingNode() ? body : body.set(name, value));
            };
            // An update repeats these as they were read, and a new record has none.
            if (!(parent.isEmpty() && List.of("id", "version").contains(name)) && !rules.has("readOnly")) {
                valuesFor(name, rules)
                        .forEach(value -> edges.add(new Edge(
                                within.apply(value),
                                parent + name,
                                reference.has("x-messages") ? reference : rules,
                                object)));
            }
            JsonNode element = resolve(rules.path("items"));
            UnaryOperator<JsonNode> listed =
                    value -> within.apply(Reply.JSON.createArrayNode().add(value));
            if (rules.has("properties")) {
                vary(rules, parent + name + ".", within, edges);
            } else if (element.has("properties")) {
                vary(element, parent + name + "[0].", listed, edges);
            } else if (!element.isMissingNode()) {
                valuesFor(name, element)
                        .filter(value -> !value.isMissingNode())
                        .forEach(value ->
                                edges.add(new Edge(listed.apply(value), parent + name + "[0]", element, object)));
            }
        });
    }

    private Stream<JsonNode> valuesFor(String name, JsonNode rules) {
        List<Object> values = new ArrayList<>(Arrays.asList(null, isOf(rules, "boolean") ? 1 : true));
        if (rules.has("enum")) {
            values.addAll(drawn(rules.get("enum").valueStream().toList()));
            values.add(isOf(rules, "string") ? "NO_SUCH" : 3);
        } else if (isOf(rules, "number") || isOf(rules, "integer")) {
            BigDecimal step = rules.path("multipleOf").decimalValueOpt().orElse(BigDecimal.ONE);
            Stream.of("minimum", "exclusiveMinimum", "maximum")
                    .filter(rules::has)
                    .map(bound -> rules.get(bound).decimalValue())
                    .forEach(bound -> values.addAll(List.of(bound.subtract(step), bound, bound.add(step))));
            values.add(BigDecimal.ONE.add(step.movePointLeft(1)));
            drawn(NUMBERS).forEach(number -> values.add(new BigDecimal(number)));
        } else if (isOf(rules, "string")) {
            // A password's least length counts a character beyond U+FFFF twice, as it did in the releases.
            Stream.concat(edgesOf(rules, "Length"), drawn(LENGTHS).stream())
                    .filter(length -> length > 0)
                    .forEach(length -> values.add(
                            (random.nextInt(4) == 0 && !name.endsWith("assword") ? "📦" : "x").repeat(length)));
            values.addAll(List.of("a\nb", "a" + (char) 1 + "b", soundValue(name, rules)));
            // The service takes an empty text for none, and neither a format nor a least length can say that.
            values.add(rules.has("format") || (isOf(rules, "null") && rules.has("minLength")) ? "x" : "");
        } else if (isOf(rules, "array")) {
            Stream.concat(Stream.of(0, 2), edgesOf(rules, "Items"))
                    .filter(size -> size >= 0 && size <= 1001)
                    .forEach(size -> values.add(listOf(size, name, rules)));
        }
        return Stream.concat(
                        Stream.of(MissingNode.getInstance()), values.stream().map(Reply.JSON::<JsonNode>valueToTree))
                .distinct();
    }

    private JsonNode soundValue(String name, JsonNode reference) {
        JsonNode rules = resolve(reference);
        if (isOf(rules, "array")) {
            return listOf(1, name, rules);
        } else if (sound.containsKey(name)) {
            return Reply.JSON.valueToTree(sound.get(name));
        } else if (isOf(rules, "object")) {
            ObjectNode object = Reply.JSON.createObjectNode();
            Stream.concat(
                            rules.path("required").valueStream(),
                            rules.at("/else/required").valueStream())
                    .map(JsonNode::asString)
                    .forEach(field -> object.set(
                            field, soundValue(field, rules.get("properties").get(field))));
            return rules.path("properties").has("decimals") ? object.put("decimals", 3) : object;
        } else if (rules.has("enum")) {
            return rules.get("enum").get(0);
        } else if (isOf(rules, "string")) {
            return Reply.JSON.valueToTree(
                    rules.has("format") || name.endsWith("At")
                            ? "2020-01-01"
                            : "x".repeat(rules.path("minLength").asInt(1)));
        }
        return Reply.JSON.valueToTree(
                isOf(rules, "boolean")
                        ? true
                        : rules.path("minimum")
                                .decimalValueOpt()
                                .orElse(BigDecimal.ONE)
                                .max(BigDecimal.ONE));
    }

    private ArrayNode listOf(int size, String name, JsonNode rules) {
        ArrayNode list = Reply.JSON.createArrayNode();
        JsonNode element = soundValue(name, rules.get("items"));
        IntStream.range(0, size)
                .forEach(i ->
                        list.add(rules.has("uniqueItems") && size > 2 ? Reply.JSON.valueToTree("x" + i) : element));
        return list;
    }

    private static Stream<Integer> edgesOf(JsonNode rules, String measure) {
        return Stream.of("min", "max")
                .filter(end -> rules.has(end + measure))
                .map(end -> rules.get(end + measure).asInt())
                .flatMap(bound -> Stream.of(bound - 1, bound, bound + 1));
    }

    private <T> List<T> drawn(List<T> all) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(DRAWN, all.size()));
    }

    private static boolean isOf(JsonNode rules, String type) {
        return rules.path("type").toString().contains(type);
    }

    private JsonNode resolve(JsonNode schema) {
        JsonNode reference = schema.has("anyOf") ? schema.get("anyOf").get(0) : schema;
        return reference.has("$ref")
                ? document.at(reference.get("$ref").asString().substring(1))
                : reference;
    }
}
