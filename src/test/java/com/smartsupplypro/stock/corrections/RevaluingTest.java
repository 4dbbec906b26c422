package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Reply;

abstract class RevaluingTest extends BooksTest {
    static final String PATH = "/api/revaluations";

    static String body(String... parts) {
        return "{'note':'A mistake'," + String.join(",", parts) + "}";
    }

    static String corrections(String entry, String fields) {
        return "'corrections':[{'entryId':'%s',%s}]".formatted(entry, fields);
    }

    static String landed(Object amount, String by, String... entries) {
        return "'landedCosts':[{'amount':%s,'by':'%s','entryIds':['%s']}]"
                .formatted(amount, by, String.join("','", entries));
    }

    Reply revalue(String... parts) {
        return admin.post(PATH, body(parts));
    }

    Reply correct(String entry, String fields) {
        return revalue(corrections(entry, fields));
    }

    Reply backdate(String... movements) {
        return revalue("'movements':[" + String.join(",", movements) + "]");
    }

    /** Gives the path of a placed order. */
    String order(int quantity, int cost) {
        String path = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':%s,'unitCost':%s}]}"
                                .formatted(supplier, item, quantity, cost))
                .is(201)
                .header("Location");
        admin.post(path + "/place").is(200);
        return path;
    }

    /** Gives the entry. */
    String receive(String order, int quantity) {
        admin.post(order + "/receipts", "{'lines':[{'itemId':'%s','quantity':%s}]}".formatted(item, quantity))
                .is(201);
        return admin.get("/api/stock-history/item/" + item).text("/0/id");
    }
}
