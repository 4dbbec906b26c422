package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.validation.Texts;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A URL that can be called. Its path and query may be a secret, so only its origin is in events and logs. */
record Endpoint(URI uri, String host) {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    // A name's last label starts with a letter, since resolvers disagree on what 0x7f.1 or 017700000001 means.
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[\\p{XDigit}:.]{2,45}]|(?:" + OCTET + "\\.){3}"
            + OCTET + "|(?:[\\w-]{1,63}\\.){0,30}[A-Za-z][\\w-]{0,62}\\.?)(?::([1-9]\\d{0,4}))?");
    private static final int LAST_PORT = 65_535;

    static Optional<Endpoint> of(String url) {
        try {
            // URI accepts half a surrogate pair, and then fails to encode it.
            URI uri = new URI(new URI(Texts.hasControlCharacters(url, false) ? "" : url).toASCIIString());
            Matcher authority = AUTHORITY.matcher(Objects.toString(uri.getRawAuthority(), ""));
            boolean sound = Stream.of("http", "https").anyMatch(scheme -> scheme.equalsIgnoreCase(uri.getScheme()))
                    && uri.getRawFragment() == null
                    && authority.matches()
                    && (authority.group(2) == null || Integer.parseInt(authority.group(2)) <= LAST_PORT);
            return sound ? Optional.of(new Endpoint(uri, authority.group(1))) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    String origin() {
        return uri.getScheme() + "://" + uri.getRawAuthority();
    }
}
