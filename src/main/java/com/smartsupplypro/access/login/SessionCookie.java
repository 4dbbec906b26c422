package com.smartsupplypro.access.login;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.stereotype.Component;

/** Secure whenever the request is. */
@Component
class SessionCookie extends DefaultCookieSerializer {
    SessionCookie() {
        setCookieName(SessionLogins.COOKIE);
    }

    // A made-up cookie may decode to bytes that PostgreSQL refuses.
    @Override
    public List<String> readCookieValues(HttpServletRequest request) {
        return super.readCookieValues(request).stream()
                .filter(id -> id.matches("[-0-9a-f]{36}"))
                .limit(2)
                .toList();
    }
}
