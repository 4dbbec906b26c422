package com.smartsupplypro.storage.keys;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** The records that some names or codes stand for. Of twins, each answers to its own spelling. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class Holders {
    private final UnaryOperator<String> keyOf;
    private final Map<String, Long> byKey = new HashMap<>();
    private final Map<String, Long> twinsBySpelling = new HashMap<>();

    void add(long id, String key, @Nullable String twinSpelling) {
        if (twinSpelling == null) {
            byKey.put(key, id);
        } else {
            twinsBySpelling.put(Texts.caseless(twinSpelling), id);
            byKey.putIfAbsent(key, id);
        }
    }

    public @Nullable Long find(@Nullable String value) {
        if (value == null) {
            return null;
        }
        Long twin = twinsBySpelling.isEmpty() ? null : twinsBySpelling.get(Texts.caseless(value));
        return twin == null ? byKey.get(keyOf.apply(value)) : twin;
    }

    /** {@link Ids#NONE} for a value that nobody holds. */
    public long idOf(@Nullable String value) {
        return Objects.requireNonNullElse(find(value), Ids.NONE);
    }

    /** Gives a free value to the claimant, and otherwise says who has it. */
    @Nullable
    Long claim(String value, long claimant) {
        Long holder = find(value);
        if (holder == null) {
            byKey.put(keyOf.apply(value), claimant);
        }
        return holder;
    }
}
