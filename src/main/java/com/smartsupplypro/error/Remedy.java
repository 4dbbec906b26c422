package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Query parameters of which one would cure a refusal, each as {@code name=value}. Where the caller has to complete a
 * value, it ends with = or a colon. The advice is null if the refusal's own text names them.
 */
public record Remedy(@Nullable Message advice, List<String> options) {

    public static Remedy of(String... options) {
        return new Remedy(null, List.of(options));
    }

    public static Remedy advising(String key, String... options) {
        return new Remedy(Message.of(key), List.of(options));
    }
}
