package com.smartsupplypro.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@Tag("once")
class RouteAccessTest extends IntegrationTest {
    private static final List<String> CALLERS = List.of("ANYONE", "VIEWER", "AUDITOR", "USER", "ADMIN");

    /** Every route, under the lowest caller that may use it. A USER has none of an auditor's. */
    private static final Map<String, String> ROUTES = Map.of(
            "ANYONE",
            """
            GET /api/health, GET /api/messages, POST /api/auth/login, POST /api/auth/logout, POST /logout,
            GET /api/auth/providers, GET /v3/api-docs, GET /v3/api-docs.yaml, GET /v3/api-docs/swagger-config, GET /swagger-ui.html""",
            "VIEWER",
            """
            GET /api/me, GET /api/me/authorities, PUT /api/me/password, GET /api/settings,
            GET /api/tokens, POST /api/tokens, GET /api/tokens/*, DELETE /api/tokens/*,
            GET /api/suppliers, GET /api/suppliers/count, GET /api/suppliers/search, GET /api/suppliers/*,
            GET /api/inventory, GET /api/inventory/count, GET /api/inventory/search, GET /api/inventory/*,
            GET /api/inventory/*/agreeing-counts, GET /api/inventory/*/past-price,
            GET /api/inventory/*/layers, GET /api/revaluations, GET /api/revaluations/*, GET /api/books,
            GET /api/stock-history, GET /api/stock-history/*, GET /api/stock-history/item/*,
            GET /api/stock-history/reason/*, GET /api/stock-history/search, GET /api/stock-history/people,
            GET /api/analytics/financial/summary, GET /api/analytics/stock-value, GET /api/analytics/valuation,
            GET /api/analytics/monthly-stock-movement, GET /api/analytics/stock-per-supplier, GET /api/analytics/summary,
            GET /api/analytics/low-stock-items, GET /api/analytics/low-stock/count, GET /api/analytics/price-trend,
            GET /api/analytics/item-update-frequency, GET /api/analytics/reason-breakdown, GET /api/analytics/stock-updates,
            POST /api/analytics/stock-updates/query, GET /api/analytics/supplier-performance,
            GET /api/locations, GET /api/locations/*, GET /api/lots, GET /api/lots/*, GET /api/lots/*/trace, GET /api/stock,
            GET /api/stock/usage, GET /api/stock-transfers, GET /api/stock-transfers/*, GET /api/reservations, GET /api/reservations/*,
            GET /api/purchase-orders, GET /api/purchase-orders/*, GET /api/reorder-suggestions,
            GET /api/inventory/categories, GET /api/scan, GET /api/scan/test-sheet, GET /api/lots/*/recipients, GET /api/labels,
            GET /api/purchase-orders/*/receipts, GET /api/purchase-orders/*/document, GET /api/offers, GET /api/offers/*,
            GET /api/company, GET /api/forecasts, GET /api/demand-history, GET /api/inventory/*/demand, GET /api/analytics/reorder-backtest,
            GET /api/exports/suppliers, GET /api/exports/items, GET /api/exports/movements, GET /api/exports/valuation,
                    GET /api/exports/stock, GET /api/exports/recall, GET /api/exports/locations, GET /api/exports/offers, GET /api/exports/orders,
                    GET /api/exports/reorder-suggestions, GET /api/exports/financial-summary,
            GET /api/inventory/*/recipe, GET /api/inventory/*/used-in, GET /api/builds, GET /api/builds/*,
            POST /api/build-needs, GET /api/build-suggestions, GET /api/lots/*/descendants, GET /api/lots/*/ancestors,
            GET /api/exports/recipes, GET /api/exports/builds, GET /api/exports/build-needs, GET /api/exports/build-suggestions,
            GET /api/bills, GET /api/bills/*, GET /api/accounts, GET /api/analytics/journal, GET /api/analytics/stock-ageing,
            GET /api/analytics/unbilled-receipts, GET /api/analytics/valuation/groups, GET /api/exports/bills, GET /api/exports/journal,
            GET /api/exports/stock-ageing, GET /api/exports/unbilled-receipts, GET /api/exports/valuation-groups, GET /api/attachments/*,
            GET /api/inventory/*/attachments, GET /api/suppliers/*/attachments, GET /api/purchase-orders/*/attachments,
            GET /api/bills/*/attachments, GET /api/lots/*/attachments, GET /api/reservations/*/pick-list, GET /api/pick-list,
            GET /api/reservations/*/deliveries, GET /api/reservations/*/deliveries/*/document, GET /api/recent-sales,
            GET /api/analytics/margins, GET /api/analytics/item-performance, GET /api/exports/margins,
            GET /api/exports/item-performance, GET /api/exports/reservations,
            GET /api/fields, GET /api/fields/*, GET /api/schemas/item, GET /api/schemas/supplier""",
            "AUDITOR",
            "GET /api/audit-log, GET /api/admin/ledger-check, GET /api/analytics/by-employee, GET /api/analytics/employee-changes",
            "USER",
            """
            PATCH /api/inventory/*/quantity, PATCH /api/inventory/*/price, POST /api/stock-movements, POST /api/stock-counts,
            POST /api/purchase-orders/*/close, PUT /api/reservations/*,
            POST /api/purchase-orders/*/receipts, POST /api/revaluations, POST /api/stock-transfers,
            POST /api/reservations, POST /api/reservations/*/fulfil, DELETE /api/reservations/*, POST /api/purchase-orders/*/returns, POST /api/builds,
            POST /api/inventory/*/attachments, POST /api/suppliers/*/attachments, POST /api/purchase-orders/*/attachments,
            POST /api/bills/*/attachments, POST /api/lots/*/attachments""",
            "ADMIN",
            """
            GET /api/users, GET /api/users/*, POST /api/users, PUT /api/users/*, DELETE /api/users/*/sso-binding,
            POST /api/locations, PUT /api/locations/*, DELETE /api/locations/*, PUT /api/lots/*,
            POST /api/suppliers, PUT /api/suppliers/*, DELETE /api/suppliers/*,
            POST /api/inventory, PUT /api/inventory/*, DELETE /api/inventory/*, PATCH /api/inventory, DELETE /api/demand-history, PATCH /api/inventory/*/name,
            POST /api/stock-history/*/reversal,
            POST /api/purchase-orders, PUT /api/purchase-orders/*, DELETE /api/purchase-orders/*,
            POST /api/purchase-orders/*/place, POST /api/purchase-orders/*/cancel, POST /api/reorder-suggestions/orders,
            PATCH /api/purchase-orders/*, POST /api/purchase-orders/*/send, PUT /api/company,
            POST /api/offers, PUT /api/offers/*, DELETE /api/offers/*,
            POST /api/imports/kind, POST /api/imports/*/faults,
                    POST /api/imports/*, POST /api/imports/*/preview, GET /api/admin/backup,
            GET /api/admin/backups, GET /api/admin/backups/status, GET /api/admin/backups/*, PUT /api/books, GET /api/events, GET /api/events/types, GET /api/webhooks, POST /api/webhooks,
            GET /api/webhooks/*, PUT /api/webhooks/*, DELETE /api/webhooks/*, GET /api/webhooks/*/deliveries, POST /api/webhooks/*/test,
            PUT /api/inventory/*/recipe, DELETE /api/inventory/*/recipe, POST /api/build-needs/orders,
            POST /api/inventory/*/merge, POST /api/suppliers/*/merge,
            POST /api/write-downs, POST /api/bills, PUT /api/bills/*, DELETE /api/bills/*, POST /api/bills/read,
            POST /api/bills/*/book, POST /api/bills/*/void, PUT /api/accounts, DELETE /api/attachments/*,
            POST /api/fields, PUT /api/fields/*, DELETE /api/fields/*, POST /api/inventory/upsert, POST /api/webhooks/*/secret""");

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    @Test
    void everyRouteIsInTheTableAndAdmitsExactlyItsCallers() {
        Map<String, String> lowest = byRoute(ROUTES);

        assertThat(routesIn(mappings)).containsExactlyInAnyOrderElementsOf(lowest.keySet());
        lowest.forEach((route, needed) -> {
            for (String caller : CALLERS) {
                String[] call = route.replace("*", "items").split(" ", 2);
                Reply reply = (caller.equals("ANYONE") ? anonymous : Api.of(mvc, "someone@example.com", caller))
                        .send(call[0], call[1], "{broken");
                if (CALLERS.indexOf(caller) >= CALLERS.indexOf(needed)
                        && !(caller.equals("USER") && needed.equals("AUDITOR"))) {
                    assertThat(reply.status()).as("%s as %s", route, caller).isNotIn(401, 403, 405, 500);
                } else {
                    assertThat(reply.isEnvelope().status())
                            .as("%s as %s", route, caller)
                            .isEqualTo(caller.equals("ANYONE") ? 401 : 403);
                }
            }
        });
    }

    @Test
    void onlyWhoIsLoggedInHearsThatARouteDoesNotExist() {
        Api viewer = Api.of(mvc, "viewer@example.com", "VIEWER");

        viewer.post("/api/nothing").is(404);
        viewer.delete("/api/suppliers").is(405);
        assertThat(viewer.send("HEAD", "/api/users", null).status()).isEqualTo(403);
        assertThat(anonymous.get("/api/nothing").is(401).header("WWW-Authenticate"))
                .doesNotContain("Basic");
    }

    @Test
    void probesAreOpenMetricsAreNotAndNothingElseIsExposed() {
        assertThat(anonymous.get("/actuator/health/readiness").is(200).body()).isEqualTo("{\"status\":\"UP\"}");
        Api.of(mvc, "clerk@example.com", "USER").get("/actuator/prometheus").is(403);
        Stream.of("/actuator", "/actuator/env", "/actuator/heapdump", "/actuator/metrics")
                .forEach(path -> admin.get(path).is(404));
        assertThat(admin.get("/actuator/prometheus").body()).contains("ssp_errors_total{code=\"error.forbidden\"");
    }

    static Map<String, String> byRoute(Map<String, String> table) {
        Map<String, String> byRoute = new HashMap<>();
        table.forEach(
                (who, routes) -> Arrays.stream(routes.split(",")).forEach(route -> byRoute.put(route.strip(), who)));
        return byRoute;
    }

    static List<String> routesIn(RequestMappingHandlerMapping mappings) {
        return mappings.getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream()
                        .map(path -> StringUtils.collectionToCommaDelimitedString(
                                        route.getMethodsCondition().getMethods())
                                + " " + path.replaceAll("\\{.*?}", "*")))
                .distinct()
                .toList();
    }

    static boolean isOpen(String route) {
        return "ANYONE".equals(byRoute(ROUTES).get(route));
    }
}
