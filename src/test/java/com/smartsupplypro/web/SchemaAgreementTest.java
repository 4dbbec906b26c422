package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.JsonSchemas;
import com.smartsupplypro.support.Reply;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a schema refuses, the service refuses with the same words. What it accepts breaks none but the rules listed here. */
@Tag("once")
class SchemaAgreementTest extends IntegrationTest {
    /** They compare fields, or need the clock, the store or a sum. */
    private static final Set<String> BEYOND_A_SCHEMA = Set.of(StringUtils.tokenizeToStringArray("""
            access.password.confirmation.mismatch access.password.current.wrong access.token.expiry.past events.type.unknown
            events.webhook.url.invalid inventory.bulk.fields.required inventory.field.bounds.length
            inventory.field.choices.required inventory.field.choices.type inventory.item.code.repeated
            inventory.upsert.repeated making.build.both.sides making.build.inputs.empty making.build.inputs.required
            making.build.share.zero purchasing.bill.amount.sign purchasing.bill.empty
            purchasing.offer.break.repeated purchasing.offer.pack.size purchasing.rate.own selling.not.a.sale
            stock.correction.empty stock.correction.entry.required stock.correction.extra.cost stock.correction.repeated
            stock.landed.amount.zero stock.landed.receipts.required stock.lot.date.alone stock.lot.untracked
            stock.movement.change.negative stock.movement.change.positive stock.movement.change.zero
            stock.movement.reason.build stock.movement.reason.price stock.movement.reason.write.down
            stock.movement.sku.mismatch stock.reservation.expiry.past stock.return.pair stock.revaluation.empty
            stock.transfer.only.void stock.transfer.same.location validation.item.repeated""", " \n"));

    /** Rules that a schema has elsewhere. Here they depend on the currency, on whether the item is new, or keep a released code. */
    private static final Pattern BEYOND_IT_HERE = Pattern.compile(
            "/api/(offers|purchase-orders) .*unitCost error.limit.amount|/api/inventory/upsert items\\[0].(\\w+ inventory.item.\\w+.required|id .*)|.*/fulfil lines validation.list.empty");

    private static final List<String> WITHOUT_DRY_RUN = List.of(
            "/api/auth/login",
            "/api/tokens",
            "/api/me/password",
            "/api/build-needs",
            "/api/analytics/stock-updates/query");

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Set<String> disagreements = new TreeSet<>();
    private final Map<String, Object> sound = new HashMap<>(Map.of(
            "url",
            "http://127.0.0.1:9/",
            "email",
            "a@example.com",
            "to",
            "a@example.com",
            "reason",
            "PURCHASE",
            "currency",
            "EUR",
            "country",
            "DE",
            "barcode",
            "4006381333931",
            "types",
            "item.*"));
    private JsonNode texts;
    private int refused;
    private int accepted;

    @BeforeEach
    void stockTheStore() {
        String supplier = admin.supplier("Acme");
        String item = admin.post(
                        "/api/inventory",
                        "{'name':'Flour','sku':'F','price':1,'decimals':3,'supplierId':'" + supplier + "'}")
                .id();
        sound.putAll(Map.of("supplierId", supplier, "itemId", item, "itemIds", item, "sku", "F"));
        texts = anonymous.get("/api/messages").json();
    }

    @Test
    void everyBodyInTheOpenApiDocument() {
        JsonNode document = anonymous.get("/v3/api-docs").json();
        Set<String> bodies = new HashSet<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String body = operation
                            .at("/requestBody/content/application~1json/schema/$ref")
                            .asString("");
                    if (!body.isEmpty() && bodies.add(body)) {
                        String id = (String) sound.get(path.startsWith("/api/suppliers") ? "supplierId" : "itemId");
                        compare(document, body.substring(1), method.toUpperCase(Locale.ROOT), path.replace("{id}", id));
                    }
                }));

        assertThat(disagreements).isEmpty();
        assertThat(bodies).hasSizeGreaterThan(35);
        assertThat(List.of(refused, accepted)).allMatch(count -> count > 1000);
    }

    @Test
    void theSchemasWithAStoresOwnFields() {
        for (String owner : List.of("ITEM", "SUPPLIER")) {
            Stream.of(
                            "'key':'code2','type':'TEXT','min':3,'max':12,'required':true",
                            "'key':'text','type':'TEXT'",
                            "'key':'weight','type':'NUMBER','min':0.5,'max':100",
                            "'key':'number','type':'NUMBER','required':true",
                            "'key':'since','type':'DATE'",
                            "'key':'online','type':'BOOLEAN'",
                            "'key':'colour','type':'CHOICE','choices':['Red','Blue']")
                    .forEach(field -> admin.post(
                                    "/api/fields",
                                    "{'on':'%s','label':'Label %s',%s}"
                                            .formatted(owner, random.nextInt(1_000_000), field))
                            .is(201));
        }
        JsonNode item = admin.get("/api/schemas/item").json();
        compare(item, "", "POST", "/api/inventory");
        compare(admin.get("/api/schemas/supplier").json(), "", "POST", "/api/suppliers");

        assertThat(disagreements).isEmpty();
        assertThat(List.of(refused, accepted)).allMatch(count -> count > 100);
        assertThat(Stream.of("", ",'decimals':1", ",'decimals':2")
                        .map(decimals -> JsonSchemas.validatorOf(item, "")
                                .apply(Reply.JSON.readTree(
                                        "{'name':'N','kind':'MADE','fields':{'code2':'abc','number':1},'quantity':1.25%s}"
                                                .formatted(decimals)
                                                .replace('\'', '"')))))
                .containsExactly(Set.of("multipleOf"), Set.of("multipleOf"), Set.of());
        ObjectNode stored =
                (ObjectNode) admin.get("/api/inventory/" + sound.get("itemId")).json();
        stored.putObject("fields").put("code2", "abc").put("number", 1);
        assertThat(JsonSchemas.validatorOf(item, "").apply(stored)).isEmpty();
        assertThat(JsonSchemas.validatorOf(item, "").apply(stored.put("colour", "Red")))
                .containsExactly("additionalProperties");
    }

    private void compare(JsonNode document, String pointer, String method, String path) {
        Function<JsonNode, Set<String>> validator = JsonSchemas.validatorOf(document, pointer);
        // Its wrong passwords must not lock the other tests out.
        Api client = Api.of(
                        mvc,
                        SecurityMockMvcRequestPostProcessors.user("edges@example.com")
                                .roles("ADMIN"),
                        request -> {
                            request.setRemoteAddr("127.0.0.77");
                            return request;
                        })
                .with("Accept", "application/problem+json, application/json");
        for (EdgeBodies.Edge edge : new EdgeBodies(document, sound, random).of(document.at(pointer))) {
            Set<String> broken = validator.apply(edge.body());
            Reply reply =
                    client.send(method, path + (WITHOUT_DRY_RUN.contains(path) ? "" : "?dryRun=true"), edge.body());
            List<JsonNode> faults = reply.status() == 400
                    ? reply.json().get("errors").valueStream().toList()
                    : List.of();
            String place = path + " " + edge.path() + ": ";
            assertThat(reply.status()).as(() -> place + reply.body()).isLessThan(500);
            if (broken.isEmpty()) {
                accepted++;
                faults.stream()
                        .map(fault -> fault.get("code").asString())
                        .filter(code -> !BEYOND_A_SCHEMA.contains(code)
                                && !BEYOND_IT_HERE
                                        .matcher(path + " " + edge.path() + " " + code)
                                        .matches())
                        .forEach(code -> disagreements.add(place + "only the service has " + code));
            } else {
                refused++;
                Set<String> promised = textsOf(edge, broken);
                if (faults.stream()
                        .noneMatch(fault -> edge.path()
                                        .startsWith(
                                                fault.get("field").asString().replaceFirst("^fields\\..*", "fields"))
                                && (promised.contains(fault.get("message").asString()) || isOfItsItem(fault, edge)))) {
                    disagreements.add(place + broken + " promises " + promised + ", but "
                            + faults.stream()
                                    .map(fault -> Reply.values(fault, "field", "message"))
                                    .distinct()
                                    .limit(3)
                                    .toList());
                }
            }
        }
    }

    /** The service says how many decimals the quantity's own item has. */
    private static boolean isOfItsItem(JsonNode fault, EdgeBodies.Edge edge) {
        return edge.rules().at("/x-messages/multipleOf").asString("").equals("validation.type.decimals")
                && fault.get("code").asString().startsWith("validation.type.");
    }

    /** As a form would make them. To it, a null or an empty text is a value that is missing. */
    private Set<String> textsOf(EdgeBodies.Edge edge, Set<String> broken) {
        Set<String> promised = new TreeSet<>();
        for (JsonNode rules : List.of(
                edge.rules(),
                edge.owner().at("/else/properties").path(edge.path().replaceFirst(".*\\.", "")))) {
            rules.path("x-messages").forEachEntry((keyword, key) -> {
                if (broken.contains(keyword)
                        || (keyword.equals("required") && (broken.contains("type") || broken.contains("minLength")))) {
                    promised.add(Pattern.compile("\\{(\\w+)}")
                            .matcher(texts.get(key.asString()).asString())
                            .replaceAll(name -> rules.get("x-arguments")
                                    .get(keyword)
                                    .get(name.group(1))
                                    .asString()));
                }
            });
        }
        return promised;
    }
}
