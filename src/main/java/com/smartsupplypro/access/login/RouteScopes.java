package com.smartsupplypro.access.login;

import static com.smartsupplypro.access.TokenScope.CATALOG;
import static com.smartsupplypro.access.TokenScope.EVENTS;
import static com.smartsupplypro.access.TokenScope.PURCHASING;
import static com.smartsupplypro.access.TokenScope.READ;
import static com.smartsupplypro.access.TokenScope.STOCK;

import com.smartsupplypro.access.TokenScope;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Which scope a token needs for what. The first line that fits decides, and a write that none fits takes no token with scopes. */
final class RouteScopes {
    private static final List<Line> TABLE = List.of(
            line(
                    List.of(),
                    "/api/admin/backup",
                    "/api/admin/backups/**",
                    "/api/users/**",
                    "/api/webhooks/**",
                    "/api/tokens/**"),
            line(List.of(TokenScope.values()), "GET /api/me/**", "GET /api/settings"),
            line(List.of(EVENTS), "GET /api/events/**", "GET /api/audit-log"),
            line(
                    List.of(READ),
                    "GET /actuator/prometheus",
                    "POST /api/analytics/stock-updates/query",
                    "POST /api/build-needs"),
            line(
                    List.of(STOCK),
                    "PATCH /api/inventory/*/quantity",
                    "POST /api/purchase-orders/*/returns",
                    "/api/purchase-orders/*/receipts",
                    "/api/stock-movements",
                    "/api/stock-counts",
                    "/api/stock-history/**",
                    "/api/revaluations/**",
                    "/api/stock-transfers/**",
                    "/api/reservations/**",
                    "/api/pick-list",
                    "/api/builds/**",
                    "GET /api/stock",
                    "/api/imports/{kind:movements|counts}/**"),
            // A merge moves stock and changes orders.
            line(List.of(), "POST /api/*/*/merge"),
            line(
                    List.of(CATALOG),
                    "/api/inventory/**",
                    "/api/suppliers/**",
                    "/api/offers/**",
                    "GET /api/fields/**",
                    "GET /api/schemas/*",
                    "/api/imports/{kind:items|suppliers|offers|recipes}/**"),
            line(
                    List.of(PURCHASING),
                    "/api/purchase-orders/**",
                    "/api/bills/**",
                    "/api/reorder-suggestions/**",
                    "POST /api/build-needs/orders"),
            line(List.of(READ), "GET /api/**"));

    private record Line(List<TokenScope> scopes, RequestMatcher routes) {}

    private RouteScopes() {}

    static void check(HttpServletRequest request) {
        if (TokenScope.areLimiting()) {
            TokenScope.requireOneOf(TABLE.stream()
                    .filter(line -> line.routes().matches(request))
                    .findFirst()
                    .map(line -> withReading(line.scopes(), request))
                    .orElse(List.of()));
        }
    }

    /** What a scope that writes may read of its own, {@code read} may read too. */
    private static List<TokenScope> withReading(List<TokenScope> scopes, HttpServletRequest request) {
        return isReading(request)
                        && scopes.size() == 1
                        && List.of(STOCK, CATALOG, PURCHASING).containsAll(scopes)
                ? List.of(READ, scopes.get(0))
                : scopes;
    }

    private static boolean isReading(HttpServletRequest request) {
        return Set.of("GET", "HEAD").contains(request.getMethod());
    }

    private static Line line(List<TokenScope> scopes, String... routes) {
        return new Line(
                scopes,
                new OrRequestMatcher(
                        Stream.of(routes).map(RouteScopes::matcherOf).toList()));
    }

    /** A path, with or without a method before it. */
    private static RequestMatcher matcherOf(String route) {
        RequestMatcher path = PathPatternRequestMatcher.pathPattern(route.substring(route.indexOf('/')));
        return request ->
                (route.startsWith("/") || route.startsWith(isReading(request) ? "GET " : request.getMethod() + " "))
                        && path.matches(request);
    }
}
