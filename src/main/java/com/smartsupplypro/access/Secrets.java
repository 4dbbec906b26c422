package com.smartsupplypro.access;

import java.security.SecureRandom;

public final class Secrets {
    // Without look-alikes, and without anything that a shell would interpret.
    private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String random(int length) {
        StringBuilder secret = new StringBuilder();
        RANDOM.ints(length, 0, ALPHABET.length()).forEach(index -> secret.append(ALPHABET.charAt(index)));
        return secret.toString();
    }
}
