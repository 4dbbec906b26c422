package com.smartsupplypro.access.login;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Where {@code ?return=} may lead after a login or a logout: to this service, or to an allowed origin. */
@Component
@RequiredArgsConstructor
class ReturnAddresses {
    // Browsers read a backslash as a slash, and two slashes as the start of a host.
    private static final Pattern ADDRESS =
            Pattern.compile("(?:(https?://[^/?#\\\\]+)(?=[/?#]|$)|(?=/(?![/\\\\])))[!-~]*");

    private final AllowedOrigins origins;

    Optional<String> wantedBy(HttpServletRequest request) {
        return Optional.ofNullable(request.getParameter("return")).filter(wanted -> {
            Matcher address = ADDRESS.matcher(wanted);
            return address.matches() && isTrusted(address.group(1), request);
        });
    }

    private boolean isTrusted(@Nullable String origin, HttpServletRequest request) {
        return origin == null
                || origins.include(origin)
                || origin.equalsIgnoreCase(ServletUriComponentsBuilder.fromContextPath(request)
                        .replacePath(null)
                        .toUriString());
    }
}
