package com.smartsupplypro.events.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pure functions of literal addresses: nothing here is looked up or called. */
class RulesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.255.255.255",
                "100.64.0.1",
                "127.9.9.9",
                "169.254.1.1",
                "172.16.0.0",
                "172.31.255.255",
                "192.168.1.1",
                "198.19.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "fc00::1",
                "fdff::1",
                "fe80::1",
                "fec0::1",
                "ff02::1",
                "64:ff9b::7f00:1",
                "2002:c0a8:101::1",
                "2001:0:1::1"
            })
    void theseAreInternal(String address) throws UnknownHostException {
        assertThat(AddressRule.isPublic(InetAddress.getByName(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "100.128.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "203.0.113.7",
                "223.255.255.255",
                "2001:db8::1",
                "64:ff9b::cb00:7107",
                "2002:cb00:7107::1"
            })
    void theseArePublic(String address) throws UnknownHostException {
        assertThat(AddressRule.isPublic(InetAddress.getByName(address))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shop.example",
                "ftp://shop.example",
                "file:///etc",
                "http://",
                "http://a b/",
                "http://me:pw@shop.example",
                "http://shop.example:0",
                "http://shop.example:65536",
                "http://shop.example/#top",
                "http://shop.example/\ud800",
                "http://2130706433/",
                "http://0x7f.1/",
                "http://127.1/",
                "http://010.0.0.1/",
                "http://[fe80::1%25eth0]/"
            })
    void theseAreNoEndpoints(String url) {
        assertThat(Endpoint.of(url)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://Shop.example/grüße?key=1, Shop.example",
        "http://my_shop:8080, my_shop",
        "http://[2001:db8::1]:81/, [2001:db8::1]"
    })
    void theseAreEndpoints(String url, String host) {
        assertThat(Endpoint.of(url)).map(Endpoint::host).contains(host);
    }

    @Test
    void pausesDoubleUpToAnHourForThreeDays() {
        Instant now = Instant.EPOCH;
        List<Long> pauses = new ArrayList<>();
        for (Trouble trouble = Trouble.NONE; !trouble.isHopeless(now); now = trouble.pausedUntil()) {
            trouble = trouble.afterFailure(now, Duration.ZERO);
            pauses.add(Duration.between(now, trouble.pausedUntil()).toSeconds());
        }
        assertThat(pauses).startsWith(2L, 4L, 8L).isSorted().endsWith(3600L, 3600L);
        assertThat(Duration.between(Instant.EPOCH, now).toHours()).isEqualTo(72);
    }
}
