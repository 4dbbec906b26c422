package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Decides between two ways of writing from all of a file's cells: a cell that only one way can read is a vote for it. */
@RequiredArgsConstructor
final class Styles<S, V> {
    private final List<S> styles;
    private final BiFunction<String, S, @Nullable V> reading;
    private final Predicate<String> dependsOnStyle;
    private final @Nullable S stated;
    private final String ambiguousKey;
    private final String againstStyleKey;
    private final String unreadableKey;
    private final Remedy choice;
    private final int[] votes = new int[2];

    void observe(String text) {
        if (!dependsOnStyle.test(text)) {
            return;
        }
        boolean first = reading.apply(text, styles.get(0)) != null;
        if (first != (reading.apply(text, styles.get(1)) != null)) {
            votes[first ? 0 : 1]++;
        }
    }

    V read(String text) {
        S style = stated != null || votes[0] + votes[1] == 0 ? stated : styles.get(votes[0] >= votes[1] ? 0 : 1);
        V decided = style == null && dependsOnStyle.test(text)
                ? null
                : reading.apply(text, style == null ? styles.get(0) : style);
        if (decided != null) {
            return decided;
        }
        V first = reading.apply(text, styles.get(0));
        V second = reading.apply(text, styles.get(1));
        if (first == null && second == null) {
            throw InvalidRequestException.businessRuleViolation(unreadableKey, text);
        }
        if (first == null || !first.equals(second)) {
            throw InvalidRequestException.businessRuleViolation(style == null ? ambiguousKey : againstStyleKey, text)
                    .curedBy(style == null ? List.of(choice) : List.of());
        }
        return first;
    }
}
