package com.smartsupplypro.i18n;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A message key with its arguments. An argument may itself be a message. */
public record Message(String key, Map<String, ?> arguments) {

    /** Fills {@code {0}}, {@code {1}} and so on. */
    public static Message of(String key, @Nullable Object... arguments) {
        Map<String, Object> byPosition = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            byPosition.put(Integer.toString(i), Objects.requireNonNullElse(arguments[i], ""));
        }
        return new Message(key, byPosition);
    }

    public boolean isAboutLimit() {
        return key.startsWith("error.limit.");
    }
}
