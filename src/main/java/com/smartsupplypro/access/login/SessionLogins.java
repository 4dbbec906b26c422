package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Login;
import com.smartsupplypro.access.Logins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.stereotype.Component;

/** A session holds only the email. The role is looked up for each request, so a change reaches open sessions. */
@Component
@RequiredArgsConstructor
class SessionLogins implements SecurityContextRepository {
    private static final String EMAIL = FindByIndexNameSessionRepository.PRINCIPAL_NAME_INDEX_NAME;

    private final Logins logins;

    /** Always a new session, so an id from before the login is worth nothing. Sign-ons in other tabs go on. */
    void begin(Login login, HttpServletRequest request) {
        Map<String, Object> kept = new HashMap<>(Map.of(EMAIL, login.email()));
        HttpSession before = request.getSession(false);
        if (before != null) {
            Collections.list(before.getAttributeNames()).stream()
                    .filter(name -> name.startsWith(PendingSignOns.PREFIX))
                    .forEach(name -> kept.put(name, before.getAttribute(name)));
        }
        end(request);
        kept.forEach(request.getSession()::setAttribute);
    }

    void end(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still demands this method.
    public SecurityContext loadContext(org.springframework.security.web.context.HttpRequestResponseHolder holder) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        emailIn(holder.getRequest())
                .flatMap(logins::byEmail)
                .map(Login::authenticated)
                .ifPresent(context::setAuthentication);
        return context;
    }

    /** Only {@link #begin} opens a session. */
    @Override
    public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {}

    @Override
    public boolean containsContext(HttpServletRequest request) {
        return emailIn(request).isPresent();
    }

    private static Optional<String> emailIn(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false)).map(session -> (String) session.getAttribute(EMAIL));
    }
}
