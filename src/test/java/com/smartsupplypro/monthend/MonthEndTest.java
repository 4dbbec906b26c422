package com.smartsupplypro.monthend;

import com.smartsupplypro.making.MakingTest;
import com.smartsupplypro.support.Reply;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short ways to keep the books. Days are in 2026. */
public abstract class MonthEndTest extends MakingTest {
    static final String BILLS = "/api/bills";

    private int numbers;

    static String at(String day) {
        return "'occurredAt':'2026-" + day + "'";
    }

    protected Reply close(String day) {
        return admin.put("/api/books", "{'closedThrough':" + (day == null ? null : "'2026-" + day + "'") + "}")
                .is(200);
    }

    protected Reply lateFreight(Object amount, String entry) {
        return admin.post(
                "/api/revaluations?late=true",
                "{'note':'n','landedCosts':[{'amount':%s,'by':'VALUE','entryIds':['%s']}]}".formatted(amount, entry));
    }

    Reply writeDown(String query, String sku, Object unitValue, String... more) {
        return admin.post(
                "/api/write-downs" + query,
                "{'note':'Old','lines':[{'sku':'%s','unitValue':%s}]%s}"
                        .formatted(sku, unitValue, more.length == 0 ? "" : "," + more[0]));
    }

    Reply month(int month) {
        YearMonth days = YearMonth.of(2026, month);
        return admin.get("/api/analytics/financial/summary?from=" + days.atDay(1) + "&to=" + days.atEndOfMonth())
                .is(200);
    }

    protected String figuresOf(int month) {
        return month(month).values("purchasesCost", "cogsCost", "endingValue");
    }

    protected Reply entry(String id) {
        return admin.get("/api/stock-history/" + id).is(200);
    }

    protected List<String> history(String sku, String... fields) {
        return admin.get("/api/stock-history/search?sort=timestamp,asc&size=1000&itemId=" + id(sku))
                .rows(fields);
    }

    /** "10 Bolt 110.00; - Nut -5" as the JSON of a bill's lines. Further fields may follow the amount. */
    static String billed(String text) {
        return Stream.of(text.split("; "))
                .map(line -> line.split(" ", 4))
                .map(words -> "{'quantity':%s,'sku':'%s','amount':%s%s}"
                        .formatted(
                                words[0].equals("-") ? null : words[0],
                                words[1],
                                words[2],
                                words.length > 3 ? "," + words[3] : ""))
                .collect(Collectors.joining(",", "'lines':[", "]"));
    }

    static String charge(Object amount, String more) {
        return "'charges':[{'description':'Freight','amount':%s,%s}]".formatted(amount, more);
    }

    Reply draftOf(String seller, String day, String... parts) {
        return admin.post(
                BILLS,
                "{'supplierId':'%s','number':'R-%s','date':'2026-%s',%s}"
                        .formatted(seller, ++numbers, day, String.join(",", parts)));
    }

    String draft(String day, String... parts) {
        return draftOf(supplier, day, parts).is(201).id();
    }

    Reply book(String bill, String query) {
        return admin.post(BILLS + "/" + bill + "/book" + query);
    }

    Reply booked(String day, String... parts) {
        return book(draft(day, parts), "").is(200);
    }

    Reply makeVoid(String bill, String query) {
        return admin.post(BILLS + "/" + bill + "/void" + query);
    }

    Reply unbilled(String day) {
        return admin.get("/api/analytics/unbilled-receipts?asOf=2026-" + day).is(200);
    }

    List<String> journal(String from, String to) {
        return admin.get("/api/analytics/journal?per=month&from=2026-" + from + "&to=2026-" + to)
                .is(200)
                .rows("date", "debit", "credit", "amount");
    }

    /** Gives a placed order's id. */
    String order(String seller, String sku, int quantity, Object cost) {
        String order = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':%s,'unitCost':%s}]}"
                                .formatted(seller, id(sku), quantity, cost))
                .is(201)
                .id();
        return admin.post("/api/purchase-orders/" + order + "/place").is(200).id();
    }

    void receive(String order, String sku, int quantity, String day) {
        admin.post(
                        "/api/purchase-orders/" + order + "/receipts?revalue=true",
                        "{'receivedAt':'2026-%s','deliveryNote':'DN-1','lines':[{'itemId':'%s','quantity':%s}]}"
                                .formatted(day, id(sku), quantity))
                .is(201);
    }

    Reply upload(String path, byte[] file) {
        return admin.with("Content-Type", "application/octet-stream").post(path, file);
    }
}
