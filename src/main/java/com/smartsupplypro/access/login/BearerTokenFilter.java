package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Logins;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Not Spring's AuthenticationFilter: that one would renew a session cookie that comes along with the token. */
@RequiredArgsConstructor
class BearerTokenFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final Logins logins;

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && StringUtils.startsWithIgnoreCase(header, SCHEME)) {
            Authentication owner = logins.byToken(
                            header.substring(SCHEME.length()).strip())
                    .orElseThrow(() -> new BadCredentialsException("Unknown token"));
            SecurityContextHolder.setContext(new SecurityContextImpl(owner));
            RouteScopes.check(request);
        }
        chain.doFilter(request, response);
    }
}
