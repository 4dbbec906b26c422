package com.smartsupplypro.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

public final class Digests {
    private Digests() {}

    public static String sha256(String text) {
        return sha256(text.getBytes(UTF_8));
    }

    public static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(start().digest(bytes));
    }

    public static String sha256(Stream<String> parts) {
        MessageDigest digest = start();
        parts.forEachOrdered(part -> digest.update(part.getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    public static long first64Bits(String text) {
        return ByteBuffer.wrap(start().digest(text.getBytes(UTF_8))).getLong();
    }

    private static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java platform has SHA-256", e);
        }
    }
}
