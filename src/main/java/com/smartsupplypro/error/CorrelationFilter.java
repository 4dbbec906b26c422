package com.smartsupplypro.error;

import com.smartsupplypro.i18n.RequestLanguage;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import lombok.RequiredArgsConstructor;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** The outermost filter: names the request, and hands whatever a later filter throws to the advices. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
@RequiredArgsConstructor
class CorrelationFilter extends OncePerRequestFilter {
    private final RequestLanguage language;
    private final FilterFailures failures;

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String id = CorrelationId.of(request);
        MDC.put(CorrelationId.LOG_KEY, id);
        try {
            response.setHeader(CorrelationId.HEADER, id);
            response.setHeader(HttpHeaders.CONTENT_LANGUAGE, language.of(request));
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException e) {
            if (response.isCommitted()) {
                // Tomcat now drops the connection, so that half a download cannot pass for a whole one.
                throw e;
            }
            failures.answer(request, response, e);
        } finally {
            MDC.remove(CorrelationId.LOG_KEY);
        }
    }
}
