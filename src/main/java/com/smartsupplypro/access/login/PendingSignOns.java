package com.smartsupplypro.access.login;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.client.web.AuthorizationRequestRepository;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2ParameterNames;

/** The sign-ons that one browser has begun, each in a session attribute of its own, so that tabs do not disturb each other. */
@RequiredArgsConstructor
final class PendingSignOns implements AuthorizationRequestRepository<OAuth2AuthorizationRequest> {
    static final String PREFIX = "signOn.";

    private static final int MOST = 10;
    private static final String ANSWERED = PendingSignOns.class.getName();

    private final ReturnAddresses addresses;

    private record Pending(OAuth2AuthorizationRequest request, String returnTo, Instant begunAt)
            implements Serializable {}

    /** Empty unless the request is the provider's answer to a sign-on that this browser has begun. */
    static Optional<String> returnAddressOf(HttpServletRequest request) {
        return Optional.ofNullable((String) request.getAttribute(ANSWERED));
    }

    @Override
    public void saveAuthorizationRequest(
            OAuth2AuthorizationRequest begun, HttpServletRequest request, HttpServletResponse response) {
        HttpSession session = request.getSession();
        Collections.list(session.getAttributeNames()).stream()
                .filter(name -> name.startsWith(PREFIX))
                .sorted(Comparator.comparing((String name) -> ((Pending) session.getAttribute(name)).begunAt())
                        .reversed())
                .skip(MOST - 1)
                .forEach(session::removeAttribute);
        session.setAttribute(
                PREFIX + begun.getState(),
                new Pending(begun, addresses.wantedBy(request).orElse("/"), Instant.now()));
    }

    @Override
    public @Nullable OAuth2AuthorizationRequest loadAuthorizationRequest(HttpServletRequest request) {
        return find(request).map(Pending::request).orElse(null);
    }

    @Override
    public @Nullable OAuth2AuthorizationRequest removeAuthorizationRequest(
            HttpServletRequest request, HttpServletResponse response) {
        Optional<Pending> answered = find(request);
        answered.ifPresent(pending -> {
            request.getSession().removeAttribute(attributeOf(request));
            request.setAttribute(ANSWERED, pending.returnTo());
        });
        return answered.map(Pending::request).orElse(null);
    }

    private static Optional<Pending> find(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false))
                .map(session -> (Pending) session.getAttribute(attributeOf(request)));
    }

    private static String attributeOf(HttpServletRequest request) {
        return PREFIX + request.getParameter(OAuth2ParameterNames.STATE);
    }
}
