package com.smartsupplypro.access.login;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses writes that another origin's page sends with the cookie. It reads headers that browsers set and pages
 * cannot, so unlike Spring's CSRF token it asks nothing of fetch or curl.
 */
@RequiredArgsConstructor
class CrossOriginGuard extends OncePerRequestFilter {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final AllowedOrigins allowed;
    private final SessionCookie cookie;

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean refused = CorsUtils.isPreFlightRequest(request)
                || (usesSession(request) && !READS.contains(request.getMethod()) && isForeign(request));
        if (refused && !allowed.include(request.getHeader(HttpHeaders.ORIGIN))) {
            throw new AccessDeniedException("Another origin");
        }
        chain.doFilter(request, response);
    }

    private boolean usesSession(HttpServletRequest request) {
        return cookie.comesWith(request) || request.getRequestURI().endsWith("/api/auth/login");
    }

    private static boolean isForeign(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Browsers send that header only to HTTPS and localhost.
        try {
            return CorsUtils.isCorsRequest(request);
        } catch (IllegalArgumentException | IllegalStateException malformedOrigin) {
            return true;
        }
    }
}
