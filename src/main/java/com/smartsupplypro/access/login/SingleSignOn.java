package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Login;
import com.smartsupplypro.access.Logins;
import com.smartsupplypro.error.FilterFailures;
import com.smartsupplypro.i18n.Catalog;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;

/** OIDC login, where Spring's client properties name a provider. It ends in the same session as a password does. */
@Slf4j
@Component
@RequiredArgsConstructor
class SingleSignOn {
    private static final String START = "/oauth2/authorization/";
    private static final String RETURN_TO = "returnTo";

    private final ObjectProvider<InMemoryClientRegistrationRepository> registrations;
    private final Logins logins;
    private final SessionLogins sessions;
    private final AllowedOrigins origins;
    private final FilterFailures failures;

    record LoginProvider(String id, String name, String url) {}

    List<LoginProvider> providers() {
        return registrations.stream()
                .flatMap(all -> StreamSupport.stream(all.spliterator(), false))
                .map(client -> new LoginProvider(
                        client.getRegistrationId(),
                        client.getClientName().contains("://") ? client.getRegistrationId() : client.getClientName(),
                        START + client.getRegistrationId()))
                .sorted(Comparator.comparing(LoginProvider::id))
                .toList();
    }

    void addTo(HttpSecurity http) {
        registrations.ifAvailable(clients -> http.oauth2Login(login -> login.loginPage("/login")
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .authorizationEndpoint(start -> start.authorizationRequestResolver(
                        new Start(new DefaultOAuth2AuthorizationRequestResolver(clients))))
                .successHandler(this::admit)
                .failureHandler(this::refuse)));
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, Authentication identity)
            throws IOException {
        Optional<Login> login =
                identity.getPrincipal() instanceof OidcUser user && Boolean.TRUE.equals(user.getEmailVerified())
                        ? Optional.ofNullable(user.getEmail()).flatMap(logins::byEmail)
                        : Optional.empty();
        if (login.isEmpty()) {
            refuse(request, response, new BadCredentialsException("no enabled user has this verified email"));
            return;
        }
        String target = request.getSession().getAttribute(RETURN_TO) instanceof String wanted ? wanted : "/";
        sessions.begin(login.get(), request);
        response.sendRedirect(target);
    }

    private void refuse(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        log.warn("Single sign-on was refused: {}", Catalog.shorten(String.valueOf(cause.getMessage())));
        if (String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)) {
            response.sendRedirect("/login?error=sso");
        } else {
            failures.answer(request, response, cause);
        }
    }

    /** Notes where to return to, and leaves an unknown provider to be a 404. */
    @RequiredArgsConstructor
    private final class Start implements OAuth2AuthorizationRequestResolver {
        private final OAuth2AuthorizationRequestResolver standard;

        @Override
        public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request) {
            if (!request.getRequestURI().startsWith(START)
                    || providers().stream().noneMatch(provider -> provider.url().equals(request.getRequestURI()))) {
                return null;
            }
            String wanted = request.getParameter("return");
            request.getSession().setAttribute(RETURN_TO, wanted != null && origins.cover(wanted) ? wanted : "/");
            return standard.resolve(request);
        }

        @Override
        public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request, String provider) {
            return standard.resolve(request, provider);
        }
    }
}
