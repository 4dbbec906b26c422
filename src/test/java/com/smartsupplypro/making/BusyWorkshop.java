package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Revaluations, builds and sales at once, on items that are made from each other in both directions. */
public final class BusyWorkshop {
    private static final int ROUNDS = 10;

    private BusyWorkshop() {}

    public static void check(List<Api> nodes) {
        Api admin = nodes.get(0);
        String supplier = admin.supplier("Workshop supplies");
        // Their ids do not follow the flow, so a replay needs locks out of turn.
        List<String> items = Stream.of("Top", "Base", "Middle")
                .map(name -> admin.item(name, supplier, "1", 0))
                .toList();
        List<String> receipts = items.stream()
                .map(item -> admin.move(item, 1000, "PURCHASE").text("/0/id"))
                .toList();
        admin.put("/api/inventory/" + items.get(0) + "/recipe", "{'lines':[{'sku':'Middle','quantity':1}]}")
                .is(200);
        String kit =
                admin.post("/api/inventory", "{'name':'Pair','kind':'KIT'}").id();
        admin.put(
                        "/api/inventory/" + kit + "/recipe",
                        "{'lines':[{'sku':'Middle','quantity':1},{'sku':'Top','quantity':1}]}")
                .is(200);
        Clients.atOnce(7, client -> {
            Api node = nodes.get(client % nodes.size());
            for (int round = 0; round < ROUNDS; round++) {
                Reply reply = switch (client) {
                    case 0, 1, 2 ->
                        node.post(
                                "/api/revaluations",
                                "{'note':'n','landedCosts':[{'amount':10,'by':'VALUE','entryIds':['"
                                        + receipts.get(client) + "']}]}");
                    case 3 -> node.post("/api/builds", MakingTest.buildOf("2 Top", null));
                    case 4 -> node.post("/api/builds", MakingTest.buildOf("3 Middle", "3 Base", "'extraCost':1"));
                    case 5 -> node.post("/api/builds", MakingTest.buildOf("1 Base", "1 Top"));
                    default -> node.move(kit, -1, "SOLD");
                };
                reply.is(201);
            }
            return client;
        });
        assertThat(items.stream()
                        .map(item -> admin.get("/api/inventory/" + item).text("/quantity")))
                .containsExactly("1000", "980", "1000");
        Reply summary =
                admin.get("/api/analytics/financial/summary?from=2026-01-01&to=2035-12-31&supplierId=" + supplier);
        assertThat(new BigDecimal(summary.text("/cogsCost")).add(new BigDecimal(summary.text("/endingValue"))))
                .isEqualByComparingTo("3310");
        admin.checkLedger();
    }
}
