package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Role;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthenticatedAuthorizationManager;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationManagers;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Who may call what. A write that is not named here is the administrator's. */
@Component
class RouteRules {
    static final String[] OPEN = {
        "/api/health",
        "/api/messages",
        "/api/auth/**",
        "/logout",
        "/oauth2/authorization/*",
        "/login/oauth2/code/*",
        "/actuator/health",
        "/actuator/health/**",
        "/v3/api-docs",
        "/v3/api-docs.yaml",
        "/v3/api-docs/**",
        "/swagger-ui.html",
        "/swagger-ui/**"
    };

    private final Supplier<RequestMatcher> existingRoutes;

    RouteRules(@Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings) {
        existingRoutes = SingletonSupplier.of(
                () -> matcherOf(mappings.getObject().getHandlerMethods().keySet()));
    }

    void apply(AuthorizeHttpRequestsConfigurer<HttpSecurity>.AuthorizationManagerRequestMatcherRegistry routes) {
        routes.requestMatchers("/actuator/**").hasRole(Role.ADMIN.name());
        routes.requestMatchers(
                        "/api/audit-log",
                        "/api/admin/ledger-check",
                        "/api/analytics/by-employee",
                        "/api/analytics/employee-changes")
                .access(oneOf(EnumSet.of(Role.AUDITOR, Role.ADMIN)));
        routes.requestMatchers("/api/admin/**", "/api/users/**", "/api/events/**", "/api/webhooks/**")
                .access(atLeast(Role.ADMIN));
        routes.requestMatchers(HttpMethod.GET, "/api/**").access(atLeast(Role.VIEWER));
        routes.requestMatchers(HttpMethod.HEAD, "/api/**").access(atLeast(Role.VIEWER));
        routes.requestMatchers("/api/analytics/stock-updates/query", "/api/build-needs")
                .access(atLeast(Role.VIEWER));
        routes.requestMatchers("/api/me/password", "/api/tokens/**")
                .access(AuthorizationManagers.allOf(
                        AuthenticatedAuthorizationManager.authenticated(), atLeast(Role.VIEWER)));
        routes.requestMatchers(HttpMethod.PATCH, "/api/inventory/*/quantity", "/api/inventory/*/price")
                .access(atLeast(Role.USER));
        routes.requestMatchers(
                        HttpMethod.POST,
                        "/api/stock-movements",
                        "/api/stock-counts",
                        "/api/revaluations",
                        "/api/stock-transfers",
                        "/api/builds",
                        "/api/reservations",
                        "/api/reservations/*/fulfil",
                        "/api/purchase-orders/*/receipts",
                        "/api/purchase-orders/*/close",
                        "/api/purchase-orders/*/returns",
                        "/api/*/*/attachments")
                .access(atLeast(Role.USER));
        routes.requestMatchers(HttpMethod.DELETE, "/api/reservations/*").access(atLeast(Role.USER));
        routes.requestMatchers(HttpMethod.PUT, "/api/reservations/*").access(atLeast(Role.USER));
        routes.anyRequest().access(atLeast(Role.ADMIN));
    }

    private AuthorizationManager<RequestAuthorizationContext> atLeast(Role lowest) {
        return oneOf(EnumSet.range(lowest, Role.ADMIN));
    }

    // Whoever is logged in may hear that a route does not exist.
    private AuthorizationManager<RequestAuthorizationContext> oneOf(Set<Role> allowed) {
        String[] roles = allowed.stream().map(Role::name).toArray(String[]::new);
        AuthorizationManager<RequestAuthorizationContext> noSuchRoute =
                (user, call) -> new AuthorizationDecision(!existingRoutes.get().matches(call.getRequest()));
        return AuthorizationManagers.anyOf(
                AuthorityAuthorizationManager.hasAnyRole(roles),
                AuthorizationManagers.allOf(AuthenticatedAuthorizationManager.authenticated(), noSuchRoute));
    }

    private static RequestMatcher matcherOf(Set<RequestMappingInfo> routes) {
        List<RequestMatcher> matchers = new ArrayList<>();
        for (RequestMappingInfo route : routes) {
            Set<RequestMethod> methods = route.getMethodsCondition().getMethods();
            for (RequestMethod method : RequestMethod.values()) {
                if (methods.isEmpty() || methods.contains(method == RequestMethod.HEAD ? RequestMethod.GET : method)) {
                    route.getPatternValues()
                            .forEach(path ->
                                    matchers.add(PathPatternRequestMatcher.pathPattern(method.asHttpMethod(), path)));
                }
            }
        }
        return new OrRequestMatcher(matchers);
    }
}
