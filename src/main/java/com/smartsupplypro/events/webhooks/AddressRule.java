package com.smartsupplypro.events.webhooks;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Which addresses are on the public internet. */
final class AddressRule {
    private static final List<Range> INTERNAL_V4 = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "224.0.0.0/3");
    private static final Range GLOBAL_V6 = Range.of("2000::/3");
    // These carry an IPv4 address.
    private static final Range NAT64 = Range.of("64:ff9b::/96");
    private static final Range SIX_TO_FOUR = Range.of("2002::/16");
    private static final Range TEREDO = Range.of("2001::/32");

    private record Range(BigInteger prefix, int bytes, int freeBits) {
        static Range of(String notation) {
            String[] parts = notation.split("/", 2);
            try {
                byte[] first = InetAddress.getByName(parts[0]).getAddress();
                int freeBits = first.length * Byte.SIZE - Integer.parseInt(parts[1]);
                return new Range(new BigInteger(1, first).shiftRight(freeBits), first.length, freeBits);
            } catch (UnknownHostException e) {
                throw new IllegalArgumentException(notation, e);
            }
        }

        boolean contains(byte[] address) {
            return address.length == bytes
                    && new BigInteger(1, address).shiftRight(freeBits).equals(prefix);
        }
    }

    private AddressRule() {}

    static boolean isPublic(InetAddress address) {
        return isPublic(address.getAddress());
    }

    private static boolean isPublic(byte[] address) {
        if (address.length == 4) {
            return INTERNAL_V4.stream().noneMatch(range -> range.contains(address));
        }
        if (NAT64.contains(address)) {
            return isPublic(Arrays.copyOfRange(address, 12, 16));
        }
        if (SIX_TO_FOUR.contains(address)) {
            return isPublic(Arrays.copyOfRange(address, 2, 6));
        }
        return GLOBAL_V6.contains(address) && !TEREDO.contains(address);
    }

    private static List<Range> ranges(String... notations) {
        return Stream.of(notations).map(Range::of).toList();
    }
}
