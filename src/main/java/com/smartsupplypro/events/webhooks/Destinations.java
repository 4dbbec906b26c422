package com.smartsupplypro.events.webhooks;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Looks hosts up for the client, which connects to exactly the addresses that have passed here. */
@Component
class Destinations implements DnsResolver {
    private final Set<String> allowedHosts;

    static final class Internal extends UnknownHostException {}

    Destinations(@Value("${ssp.webhook.allowed-hosts}") List<String> allowedHosts) {
        this.allowedHosts = allowedHosts.stream().map(Destinations::plain).collect(Collectors.toSet());
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        if (allowedHosts.contains(plain(host))) {
            return InetAddress.getAllByName(host);
        }
        // Not every resolver knows that these names mean this machine.
        if (("." + plain(host)).endsWith(".localhost")) {
            throw new Internal();
        }
        InetAddress[] addresses = InetAddress.getAllByName(host);
        if (!Stream.of(addresses).allMatch(AddressRule::isPublic)) {
            throw new Internal();
        }
        return addresses;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }

    private static String plain(String host) {
        return host.strip().toLowerCase(Locale.ROOT).replaceAll("^\\[|]$|\\.$", "");
    }
}
