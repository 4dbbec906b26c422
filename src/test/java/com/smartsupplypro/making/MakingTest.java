package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Short ways to make things. Items are called by their SKUs, which are their names. Days are in January 2026. */
public abstract class MakingTest extends IntegrationTest {
    protected String supplier;

    @BeforeEach
    protected void addSupplier() {
        supplier = admin.supplier("Acme");
    }

    @AfterEach
    protected void theLedgerIsConsistent() {
        admin.checkLedger();
    }

    protected String bought(String sku, Object price, String... more) {
        return create(sku, "'supplierId':'%s','price':%s%s".formatted(supplier, price, fields(more)));
    }

    protected String made(String sku, String... more) {
        return create(sku, "'kind':'MADE'" + fields(more));
    }

    protected String kit(String sku, String lines) {
        String id = create(sku, "'kind':'KIT'");
        recipe(sku, lines).is(200);
        return id;
    }

    protected String id(String sku) {
        return admin.get("/api/inventory/search?code=" + sku).text("/content/0/id");
    }

    protected Reply item(String sku) {
        return admin.get("/api/inventory/" + id(sku)).is(200);
    }

    protected String stock(String sku) {
        return item(sku).values("quantity", "stockValue");
    }

    protected Reply recipe(String sku, String lines, String... more) {
        return admin.put("/api/inventory/" + id(sku) + "/recipe", "{'lines':" + lines(lines) + fields(more) + "}");
    }

    protected Reply recipeOf(String sku) {
        return admin.get("/api/inventory/" + id(sku) + "/recipe");
    }

    /** Without inputs, by the recipe. */
    protected Reply build(String outputs, String inputs, String... more) {
        return admin.post("/api/builds", buildOf(outputs, inputs, more));
    }

    protected static String buildOf(String outputs, String inputs, String... more) {
        return "{'outputs':" + lines(outputs) + (inputs == null ? "" : ",'inputs':" + lines(inputs)) + fields(more)
                + "}";
    }

    protected Reply move(String sku, Object change, String reason, String... more) {
        return admin.book("{'sku':'%s','change':%s,'reason':'%s'%s}".formatted(sku, change, reason, fields(more)));
    }

    protected String buy(String sku, Object units, Object cost, String... more) {
        return move(sku, units, "PURCHASE", "'unitCost':" + cost + fields(more))
                .is(201)
                .text("/0/id");
    }

    protected Reply sell(String sku, Object units, String... more) {
        return move(sku, "-" + units, "SOLD", more);
    }

    protected Reply correct(String correction) {
        return admin.post("/api/revaluations", "{'note':'n','corrections':[{" + correction + "}]}");
    }

    protected Reply freight(Object amount, String entry) {
        return admin.post(
                "/api/revaluations",
                "{'note':'n','landedCosts':[{'amount':%s,'by':'VALUE','entryIds':['%s']}]}".formatted(amount, entry));
    }

    protected Reply summary() {
        return admin.get("/api/analytics/financial/summary?from=2026-01-01&to=2035-12-31");
    }

    protected String lot(String sku, String name) {
        return admin.get("/api/lots?itemId=" + id(sku) + "&lot=" + name).text("/content/0/id");
    }

    /** The request is refused, and stores nothing. */
    protected Reply refused(int status, String code, Supplier<Reply> request) {
        String before = storedRows();
        Reply reply = request.get().fails(status, code);
        assertThat(storedRows()).isEqualTo(before);
        return reply;
    }

    /** Each element of a list in the answer, as its values in these fields. */
    protected static List<String> each(Reply reply, String list, String... fields) {
        assertThat(reply.status()).as(reply::body).isIn(200, 201);
        return reply.json()
                .get(list)
                .valueStream()
                .map(row -> Reply.values(row, fields))
                .toList();
    }

    /** "2 Nut; 1 Bolt 'lot':'A'" as JSON. */
    protected static String lines(String text) {
        return Stream.of(text.split("; "))
                .map(line -> line.split(" ", 3))
                .map(words -> "{'quantity':%s,'sku':'%s'%s}"
                        .formatted(words[0], words[1], words.length > 2 ? "," + words[2] : ""))
                .collect(Collectors.joining(",", "[", "]"));
    }

    protected static String on(int day) {
        return "'occurredAt':'" + LocalDate.of(2026, 1, day) + "'";
    }

    private String create(String sku, String fields) {
        return admin.post("/api/inventory", "{'name':'%s','sku':'%s',%s}".formatted(sku, sku, fields))
                .is(201)
                .id();
    }

    private static String fields(String... more) {
        return Stream.of(more).map(field -> "," + field).collect(Collectors.joining());
    }
}
