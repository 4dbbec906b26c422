package com.smartsupplypro.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@Tag("once")
class TokenScopeTest extends IntegrationTest {
    private static final List<String> SCOPES = List.of("read", "events", "stock", "catalog", "purchasing");

    /** Every route that needs a login, under the scopes that admit to it. */
    private static final Map<String, String> ROUTES = Map.of(
            "catalog",
            """
            PATCH /api/inventory/*/price, POST /api/inventory/*/attachments, POST /api/suppliers/*/attachments, POST /api/suppliers,
            PUT /api/suppliers/*, DELETE /api/suppliers/*, POST /api/inventory, PUT /api/inventory/*, DELETE /api/inventory/*,
            PATCH /api/inventory, PATCH /api/inventory/*/name, POST /api/offers, PUT /api/offers/*, DELETE /api/offers/*,
            POST /api/imports/*/faults, POST /api/imports/*, POST /api/imports/*/preview, PUT /api/inventory/*/recipe,
            DELETE /api/inventory/*/recipe, POST /api/inventory/upsert""",
            "events",
            """
            GET /api/audit-log, GET /api/events, GET /api/events/types""",
            "none",
            """
            PUT /api/me/password, GET /api/tokens, POST /api/tokens, GET /api/tokens/*, DELETE /api/tokens/*,
            POST /api/lots/*/attachments, GET /api/users, GET /api/users/*, POST /api/users, PUT /api/users/*,
            DELETE /api/users/*/sso-binding, POST /api/locations, PUT /api/locations/*, DELETE /api/locations/*, PUT /api/lots/*,
            DELETE /api/demand-history, PUT /api/company, POST /api/imports/kind, GET /api/admin/backup, GET /api/admin/backups,
            GET /api/admin/backups/status, GET /api/admin/backups/*, PUT /api/books, GET /api/webhooks, POST /api/webhooks,
            GET /api/webhooks/*, PUT /api/webhooks/*, DELETE /api/webhooks/*, GET /api/webhooks/*/deliveries,
            POST /api/webhooks/*/test, POST /api/inventory/*/merge, POST /api/suppliers/*/merge, POST /api/write-downs,
            PUT /api/accounts, DELETE /api/attachments/*, POST /api/fields, PUT /api/fields/*, DELETE /api/fields/*,
            POST /api/webhooks/*/secret""",
            "purchasing",
            """
            POST /api/purchase-orders/*/close, POST /api/purchase-orders/*/attachments, POST /api/bills/*/attachments,
            POST /api/purchase-orders, PUT /api/purchase-orders/*, DELETE /api/purchase-orders/*, POST /api/purchase-orders/*/place,
            POST /api/purchase-orders/*/cancel, POST /api/reorder-suggestions/orders, PATCH /api/purchase-orders/*,
            POST /api/purchase-orders/*/send, POST /api/build-needs/orders, POST /api/bills, PUT /api/bills/*, DELETE /api/bills/*,
            POST /api/bills/read, POST /api/bills/*/book, POST /api/bills/*/void""",
            "read",
            """
            GET /api/books, GET /api/analytics/financial/summary, GET /api/analytics/stock-value, GET /api/analytics/valuation,
            GET /api/analytics/monthly-stock-movement, GET /api/analytics/stock-per-supplier, GET /api/analytics/summary,
            GET /api/analytics/low-stock-items, GET /api/analytics/low-stock/count, GET /api/analytics/price-trend,
            GET /api/analytics/item-update-frequency, GET /api/analytics/reason-breakdown, GET /api/analytics/stock-updates,
            POST /api/analytics/stock-updates/query, GET /api/analytics/supplier-performance, GET /api/locations, GET /api/locations/*,
            GET /api/lots, GET /api/lots/*, GET /api/lots/*/trace, GET /api/stock/usage, GET /api/scan, GET /api/scan/test-sheet,
            GET /api/lots/*/recipients, GET /api/labels, GET /api/company, GET /api/forecasts, GET /api/demand-history,
            GET /api/analytics/reorder-backtest, GET /api/exports/suppliers, GET /api/exports/items, GET /api/exports/movements,
            GET /api/exports/valuation, GET /api/exports/stock, GET /api/exports/recall, GET /api/exports/locations,
            GET /api/exports/offers, GET /api/exports/orders, GET /api/exports/reorder-suggestions, GET /api/exports/financial-summary,
            POST /api/build-needs, GET /api/build-suggestions, GET /api/lots/*/descendants, GET /api/lots/*/ancestors,
            GET /api/exports/recipes, GET /api/exports/builds, GET /api/exports/build-needs, GET /api/exports/build-suggestions,
            GET /api/accounts, GET /api/analytics/journal, GET /api/analytics/stock-ageing, GET /api/analytics/unbilled-receipts,
            GET /api/analytics/valuation/groups, GET /api/exports/bills, GET /api/exports/journal, GET /api/exports/stock-ageing,
            GET /api/exports/unbilled-receipts, GET /api/exports/valuation-groups, GET /api/attachments/*, GET /api/lots/*/attachments,
            GET /api/recent-sales, GET /api/analytics/margins, GET /api/analytics/item-performance, GET /api/exports/margins,
            GET /api/exports/item-performance, GET /api/exports/reservations, GET /api/admin/ledger-check,
            GET /api/analytics/by-employee, GET /api/analytics/employee-changes""",
            "read catalog",
            """
            GET /api/suppliers, GET /api/suppliers/count, GET /api/suppliers/search, GET /api/suppliers/*, GET /api/inventory,
            GET /api/inventory/count, GET /api/inventory/search, GET /api/inventory/*, GET /api/inventory/*/agreeing-counts,
            GET /api/inventory/*/past-price, GET /api/inventory/*/layers, GET /api/inventory/categories, GET /api/offers,
            GET /api/offers/*, GET /api/inventory/*/demand, GET /api/inventory/*/recipe, GET /api/inventory/*/used-in,
            GET /api/inventory/*/attachments, GET /api/suppliers/*/attachments, GET /api/fields, GET /api/fields/*,
            GET /api/schemas/item, GET /api/schemas/supplier""",
            "read events stock catalog purchasing",
            """
            GET /api/me, GET /api/me/authorities, GET /api/settings""",
            "read purchasing",
            """
            GET /api/purchase-orders, GET /api/purchase-orders/*, GET /api/reorder-suggestions, GET /api/purchase-orders/*/document,
            GET /api/bills, GET /api/bills/*, GET /api/purchase-orders/*/attachments, GET /api/bills/*/attachments""",
            "read stock",
            """
            GET /api/revaluations, GET /api/revaluations/*, GET /api/stock-history, GET /api/stock-history/*,
            GET /api/stock-history/item/*, GET /api/stock-history/reason/*, GET /api/stock-history/search,
            GET /api/stock-history/people, GET /api/stock, GET /api/stock-transfers, GET /api/stock-transfers/*, GET /api/reservations,
            GET /api/reservations/*, GET /api/purchase-orders/*/receipts, GET /api/builds, GET /api/builds/*,
            GET /api/reservations/*/pick-list, GET /api/pick-list, GET /api/reservations/*/deliveries,
            GET /api/reservations/*/deliveries/*/document""",
            "stock",
            """
            PATCH /api/inventory/*/quantity, POST /api/stock-movements, POST /api/stock-counts, PUT /api/reservations/*,
            POST /api/purchase-orders/*/receipts, POST /api/revaluations, POST /api/stock-transfers, POST /api/reservations,
            POST /api/reservations/*/fulfil, DELETE /api/reservations/*, POST /api/purchase-orders/*/returns, POST /api/builds,
            POST /api/stock-history/*/reversal""");

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    @Test
    void everyRouteIsInTheTableAndAdmitsExactlyItsScopes() {
        Map<String, String> admitting = RouteAccessTest.byRoute(ROUTES);
        Map<String, Api> tokens =
                SCOPES.stream().collect(Collectors.toMap(scope -> scope, scope -> tokenOf(admin, scope)));

        assertThat(RouteAccessTest.routesIn(mappings).stream().filter(route -> !RouteAccessTest.isOpen(route)))
                .containsExactlyInAnyOrderElementsOf(admitting.keySet());
        admitting.forEach((route, scopes) -> tokens.forEach((scope, token) -> {
            String[] call = route.replace("*", "items").split(" ", 2);
            assertThat(token.send(call[0], call[1], "{broken").status() != 403)
                    .as("%s with %s", route, scope)
                    .isEqualTo(scopes.contains(scope));
        }));
    }

    @Test
    void aTokenCanDoNoMoreThanItsOwnerAndSaysWhatItLacks() {
        admin.post("/api/users", "{'email':'clerk@example.com','fullName':'Clerk','role':'USER'}")
                .is(201);
        String item = admin.item("Bolt", admin.supplier("Acme"), "1", 5);
        Api token = tokenOf(Api.of(mvc, "clerk@example.com", "USER"), "stock", "catalog", "events");

        token.move(item, -1, "SOLD").is(201).has("/0/createdBy", "clerk@example.com");
        token.post("/api/suppliers", "{'name':'New'}").is(403);
        token.get("/api/events").is(403);
        token.get("/api/purchase-orders?lang=de").fails(403, "error.forbidden").says("Bereiche: read, purchasing");
        assertThat(token.send("HEAD", "/api/purchase-orders", null).status()).isEqualTo(403);
    }

    @Test
    void noOtherScopeBooksOnAStoredItemByAnotherWay() {
        String supplier = admin.supplier("Acme");
        Api token = tokenOf(admin, "catalog", "purchasing");
        String item = token.item("Bolt", supplier, "1", 5);
        String bill = token.post(
                        "/api/bills",
                        "{'supplierId':'%s','number':'1','date':'%s','lines':[{'sku':'Bolt','quantity':9,'amount':9}]}"
                                .formatted(supplier, calendar.today()))
                .id();
        String update = "{'name':'Screw','price':1,'supplierId':'" + supplier + "','quantity':%s}";

        Stream.of(
                        token.put("/api/inventory/" + item, update.formatted(6)),
                        token.upload("items?counts=true", "sku,quantity\nBolt,6\n"),
                        token.upload("movements", "sku,change,reason\nBolt,-1,SOLD\n"),
                        token.upload("counts", "sku,counted\nBolt,1\n"),
                        token.post("/api/inventory/upsert?counts=true", "{'items':[{'sku':'Bolt','quantity':6}]}"),
                        token.post("/api/bills/" + bill + "/book?receive=true"))
                .forEach(reply -> reply.fails(403, "error.forbidden").says("stock"));
        token.put("/api/inventory/" + item, update.formatted(5))
                .has("/name", "Screw")
                .has("/quantity", 5);
        tokenOf(admin, "stock")
                .upload("movements", "sku,change,reason\nBolt,-1,SOLD\n")
                .is(200);
    }

    @Test
    void scopesAreListedAndNoneIsNotAll() {
        admin.post("/api/tokens", "{'name':'Shop','scopes':[]}").is(400).blames("scopes");
        admin.post("/api/tokens", "{'name':'Shop','scopes':['admin']}")
                .is(400)
                .blames("scopes[0]")
                .says("read, events");
        admin.post("/api/tokens", "{'name':'Shop','scopes':['STOCK','read','read']}")
                .is(201);
        admin.post("/api/tokens", "{'name':'All'}").is(201);

        assertThat(admin.get("/api/tokens").rows("scopes")).containsExactly("[\"read\",\"stock\"]", "null");
    }

    private Api tokenOf(Api owner, String... scopes) {
        return anonymous.bearer(owner.post("/api/tokens", Map.of("name", "Shop", "scopes", scopes))
                .is(201)
                .text("/token"));
    }
}
