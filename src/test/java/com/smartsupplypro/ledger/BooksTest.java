package com.smartsupplypro.ledger;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.node.ObjectNode;

/** One item, and short ways to book on it. Days are in January 2026. */
public abstract class BooksTest extends IntegrationTest {
    protected String supplier;
    protected String item;

    @BeforeEach
    protected void addItem() {
        supplier = admin.supplier("Acme");
        item = create("Bolt", "'price':3").is(201).id();
    }

    @AfterEach
    protected void theLedgerIsConsistent() {
        admin.checkLedger();
    }

    protected Reply create(String name, String fields) {
        return admin.post(
                "/api/inventory",
                "{'name':'%s','sku':'%s','supplierId':'%s',%s}".formatted(name, name, supplier, fields));
    }

    /** Sends the item back as it was read, with one field changed. */
    protected Reply change(String query, String field, Object value) {
        ObjectNode body = (ObjectNode) admin.get("/api/inventory/" + item).json();
        return admin.put("/api/inventory/" + item + query, body.putPOJO(field, value));
    }

    protected String movement(Object change, String reason, String... more) {
        return Stream.concat(
                        Stream.of("'itemId':'%s','change':%s,'reason':'%s'".formatted(item, change, reason)),
                        Stream.of(more))
                .collect(Collectors.joining(",", "{", "}"));
    }

    protected String book(Object change, String reason, String... more) {
        return admin.book(movement(change, reason, more)).is(201).text("/0/id");
    }

    protected String buy(Object units, Object cost, String... more) {
        return book(
                units,
                "PURCHASE",
                Stream.concat(Stream.of("'unitCost':" + cost), Stream.of(more)).toArray(String[]::new));
    }

    protected String sell(Object units, String... more) {
        return book("-" + units, "SOLD", more);
    }

    protected Reply count(String query, Object counted, String when) {
        return admin.post(
                "/api/stock-counts" + query,
                "{'counts':[{'itemId':'%s','counted':%s,'countedAt':'%s'}]}".formatted(item, counted, when));
    }

    protected Reply reverse(String entry) {
        return admin.post("/api/stock-history/" + entry + "/reversal");
    }

    protected Reply entry(String id) {
        return admin.get("/api/stock-history/" + id).is(200);
    }

    protected List<String> history(String... fields) {
        return admin.get("/api/stock-history/search?sort=timestamp,asc&size=1000&itemId=" + item)
                .rows(fields);
    }

    protected List<String> layers() {
        return admin.get("/api/inventory/" + item + "/layers").rows("quantity", "value");
    }

    protected Reply summary() {
        return admin.get("/api/analytics/financial/summary?from=2026-01-01&to=2035-12-31");
    }

    protected String cogsAndEnding() {
        return summary().values("cogsCost", "endingValue");
    }

    protected static String day(int ofMonth) {
        return LocalDate.of(2026, 1, ofMonth).toString();
    }

    protected static String on(int ofMonth) {
        return "'occurredAt':'" + day(ofMonth) + "'";
    }

    protected static String of(String entry) {
        return "'returnOf':'" + entry + "'";
    }
}
