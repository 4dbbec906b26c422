package com.smartsupplypro.access.login;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.context.properties.PropertyMapper;
import org.springframework.boot.web.server.Cookie;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Follows {@code server.servlet.session.cookie.*}. By default it is secure whenever the request is. */
@Component
class SessionCookie extends DefaultCookieSerializer {
    private final String name;

    SessionCookie(ServerProperties server) {
        Cookie wanted = server.getServlet().getSession().getCookie();
        name = Objects.requireNonNullElse(wanted.getName(), "SESSION");
        setCookieName(name);
        PropertyMapper ifSet = PropertyMapper.get();
        ifSet.from(wanted::getDomain).to(this::setDomainName);
        ifSet.from(wanted::getPath).to(this::setCookiePath);
        ifSet.from(wanted::getHttpOnly).to(this::setUseHttpOnlyCookie);
        ifSet.from(wanted::getSecure).to(this::setUseSecureCookie);
        ifSet.from(wanted::getMaxAge).asInt(Duration::toSeconds).to(this::setCookieMaxAge);
        ifSet.from(wanted::getSameSite).to(sameSite -> setSameSite(sameSite.attributeValue()));
        ifSet.from(wanted::getPartitioned).to(this::setPartitioned);
    }

    boolean comesWith(HttpServletRequest request) {
        return WebUtils.getCookie(request, name) != null;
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
