package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Logins;
import com.smartsupplypro.error.FilterFailures;
import com.smartsupplypro.web.ConsolePages;
import lombok.RequiredArgsConstructor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;

@Configuration
@RequiredArgsConstructor
class SecurityConfiguration {
    // The component library and Swagger UI set styles inline. Scripts come only from files of this origin,
    // and the camera's reader among them is WebAssembly.
    private static final String CONTENT_POLICY =
            "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
                    + "object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    private final FilterFailures failures;
    private final AllowedOrigins origins;
    private final SessionCookie cookie;

    /** Looks at no credentials, so it answers with a stale cookie, and while the database is down. */
    @Bean
    @Order(1)
    SecurityFilterChain openRoutes(HttpSecurity http, SingleSignOn singleSignOn) {
        http.securityMatchers(routes -> routes.requestMatchers(RouteRules.OPEN).requestMatchers(ConsolePages.PATHS))
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .authorizeHttpRequests(routes -> routes.anyRequest().permitAll());
        singleSignOn.addTo(http);
        return build(http);
    }

    @Bean
    @Order(2)
    SecurityFilterChain closedRoutes(
            HttpSecurity http,
            RouteRules rules,
            PasswordLogin passwords,
            SessionLogins sessions,
            Logins logins,
            Guests guests) {
        return build(http.authenticationManager(passwords)
                .anonymous(guests::admit)
                .httpBasic(basic -> basic.authenticationEntryPoint(failures::answer))
                .addFilterBefore(new BearerTokenFilter(logins), BasicAuthenticationFilter.class)
                .securityContext(context -> context.securityContextRepository(sessions))
                .authorizeHttpRequests(rules::apply));
    }

    /** Timing each security filter costs more than most of them do. */
    @Bean
    static SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    RequestRejectedHandler firewallRefusals() {
        return failures::answer;
    }

    private SecurityFilterChain build(HttpSecurity http) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                // SessionLogins replaces the session at login. After Spring's own renaming it would miss the old row.
                .sessionManagement(AbstractHttpConfigurer::disable)
                .cors(cors -> cors.configurationSource(origins))
                .addFilterBefore(new CrossOriginGuard(origins, cookie), org.springframework.web.filter.CorsFilter.class)
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(
                                referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN)))
                .exceptionHandling(errors ->
                        errors.authenticationEntryPoint(failures::answer).accessDeniedHandler(failures::answer))
                .build();
    }
}
