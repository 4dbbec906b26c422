package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Login;
import com.smartsupplypro.access.Logins;
import com.smartsupplypro.access.UserService;
import com.smartsupplypro.error.FilterFailures;
import com.smartsupplypro.i18n.Catalog;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.config.annotation.authentication.builders.AuthenticationManagerBuilder;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** OIDC login, where Spring's client properties name a provider. It ends in the same session as a password does. */
@Slf4j
@Component
@RequiredArgsConstructor
class SingleSignOn {
    private static final String FAILED = "/login?error=sso";

    private final Providers providers;
    private final ProviderCalls calls;
    private final Logins logins;
    private final UserService bindings;
    private final SessionLogins sessions;
    private final ReturnAddresses addresses;
    private final FilterFailures failures;

    void addTo(HttpSecurity http) {
        if (providers.list().isEmpty()) {
            return;
        }
        OidcUserService users = new OidcUserService();
        users.setOauth2UserService(calls.userInfo());
        // Its parent would be the password login, which is handed every sign-on that fails.
        http.getSharedObject(AuthenticationManagerBuilder.class).parentAuthenticationManager(null);
        http.addFilterBefore(new ProviderTrouble(), OAuth2AuthorizationRequestRedirectFilter.class)
                .oauth2Login(login -> login.loginPage("/login")
                        .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                        .authorizationEndpoint(start -> start.authorizationRequestResolver(
                                        new Start(new DefaultOAuth2AuthorizationRequestResolver(providers)))
                                .authorizationRequestRepository(new PendingSignOns(addresses)))
                        .tokenEndpoint(tokens -> tokens.accessTokenResponseClient(calls.tokens()))
                        .userInfoEndpoint(info -> info.oidcUserService(users).userService(calls.userInfo()))
                        .successHandler(this::admit)
                        .failureHandler(this::fail));
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, Authentication identity)
            throws IOException {
        if (!(identity.getPrincipal() instanceof OidcUser user) || !vouchesForEmail(user)) {
            refuse(request, response, "the provider does not say that the email is verified");
            return;
        }
        Optional<Login> login = Optional.ofNullable(user.getEmail()).flatMap(logins::byEmail);
        if (login.isEmpty()) {
            refuse(request, response, "no enabled user has this verified email");
        } else if (!bindings.admit(login.get(), String.valueOf(user.getIssuer()), String.valueOf(user.getSubject()))) {
            refuse(request, response, login.get().email() + " is bound to another identity");
        } else {
            sessions.begin(login.get(), request);
            response.sendRedirect(PendingSignOns.returnAddressOf(request).orElse("/"));
        }
    }

    // Entra ID has no email_verified. Its xms_edov says that the owner of the email's domain is verified.
    private static boolean vouchesForEmail(OidcUser user) {
        Object verified =
                user.getClaims().getOrDefault("email_verified", user.getClaims().get("xms_edov"));
        return Set.of("true", "1").contains(String.valueOf(verified).toLowerCase(Locale.ROOT));
    }

    private void fail(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (PendingSignOns.returnAddressOf(request).isPresent()) {
            blameProvider(response, cause);
        } else {
            refuse(request, response, Catalog.shorten(String.valueOf(cause.getMessage())));
        }
    }

    private void refuse(HttpServletRequest request, HttpServletResponse response, String reason) throws IOException {
        log.warn("Single sign-on was refused: {}", reason);
        if (String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)) {
            response.sendRedirect(FAILED);
        } else {
            failures.answer(request, response, new BadCredentialsException(reason));
        }
    }

    private static void blameProvider(HttpServletResponse response, RuntimeException cause) throws IOException {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(cause);
        log.warn(
                "Single sign-on failed: {} ({})",
                StringUtils.truncate(String.valueOf(cause.getMessage()), 500),
                root.getClass().getSimpleName());
        response.sendRedirect(FAILED);
    }

    private Optional<Providers.LoginProvider> startedBy(HttpServletRequest request) {
        return providers.list().stream()
                .filter(provider -> provider.url().equals(request.getRequestURI()))
                .findFirst();
    }

    /** What Spring's two filters do not count as a failed login: a provider that is down, or answers nonsense. */
    private final class ProviderTrouble extends OncePerRequestFilter {
        @Override
        protected boolean shouldNotFilter(HttpServletRequest request) {
            return startedBy(request).isEmpty() && !request.getRequestURI().startsWith("/login/oauth2/code/");
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            try {
                startedBy(request).ifPresent(provider -> providers.findByRegistrationId(provider.id()));
                chain.doFilter(request, response);
            } catch (DataAccessException | TransactionException ourOwn) {
                throw ourOwn;
            } catch (RuntimeException e) {
                blameProvider(response, e);
            }
        }
    }

    /** Leaves an unknown provider to be a 404. */
    @RequiredArgsConstructor
    private final class Start implements OAuth2AuthorizationRequestResolver {
        private final OAuth2AuthorizationRequestResolver standard;

        @Override
        public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request) {
            return request.getRequestURI().startsWith(Providers.START)
                            && startedBy(request).isPresent()
                    ? standard.resolve(request)
                    : null;
        }

        @Override
        public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request, String provider) {
            return standard.resolve(request, provider);
        }
    }
}
