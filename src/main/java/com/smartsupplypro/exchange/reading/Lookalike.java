package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.catalog.UnitNames;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A title that is no known spelling, but speaks of stock or of a cost: "In stock [Kiosk]", "Landed unit cost". A
 * {@code doubtful} one may well mean something else.
 */
record Lookalike(Subject subject, @Nullable String shop, boolean doubtful) {
    private static final Map<String, String> PHRASES = Vocabulary.meanings("phrase");
    private static final Set<String> PLAIN = Vocabulary.keysOf("qualifier.plain");
    private static final Set<String> DOUBTFUL = Vocabulary.keysOf("qualifier.doubtful");
    private static final Set<String> OTHER = Vocabulary.keysOf("qualifier.other");
    private static final Set<String> PLACE = Vocabulary.keysOf("qualifier.place");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\p{N}+");
    private static final Pattern AROUND_SHOP = Pattern.compile("^(?:[-–\\s_:/,.@]|(?i:at|in|im)\\b)+|[-–\\s_:/,]+$");
    private static final int LONGEST_PHRASE = 4;

    enum Subject {
        STOCK,
        /** A word for stock, and for much else. */
        QUANTITY,
        MINIMUM,
        MAXIMUM,
        COST,
        PRICE
    }

    /** Null for a title that is about something else. */
    static @Nullable Lookalike of(String title) {
        String text = Remarks.withoutHarmless(title);
        List<MatchResult> words = WORD.matcher(text).results().toList();
        for (int length = LONGEST_PHRASE; length > 0; length--) {
            for (int i = 0; i + length <= words.size(); i++) {
                int start = words.get(i).start();
                int end = words.get(i + length - 1).end();
                String subject = PHRASES.get(Vocabulary.key(text.substring(start, end)));
                if (subject != null) {
                    return between(text.substring(0, start), Subject.valueOf(subject), text.substring(end));
                }
            }
        }
        return null;
    }

    private static @Nullable Lookalike between(String left, Subject subject, String right) {
        List<String> before = tellingWordsIn(left);
        List<String> after = tellingWordsIn(right);
        if (before.isEmpty() && after.isEmpty()) {
            return new Lookalike(subject, null, right.contains("%") || right.contains("?"));
        }
        if ((!before.isEmpty() && isOther(before.get(before.size() - 1)))
                || (!after.isEmpty() && after.stream().allMatch(Lookalike::isOther))) {
            return null;
        }
        boolean doubtful = before.isEmpty()
                ? isDoubtfulAfter(right.strip(), after)
                : !after.isEmpty() || isDoubtfulBefore(subject, before);
        return new Lookalike(subject, shopIn(before.isEmpty() ? right : left), doubtful);
    }

    private static boolean isDoubtfulBefore(Subject subject, List<String> words) {
        boolean mayNameShop = subject == Subject.QUANTITY
                ? words.stream().map(Vocabulary::key).anyMatch(PLACE::contains)
                : subject != Subject.COST && subject != Subject.PRICE;
        return !mayNameShop
                || words.stream().anyMatch(word -> isOther(word) || DOUBTFUL.contains(Vocabulary.key(word)));
    }

    private static boolean isDoubtfulAfter(String text, List<String> words) {
        return words.stream()
                        .allMatch(word -> isOther(word)
                                || DOUBTFUL.contains(Vocabulary.key(word))
                                || UnitNames.isKnown(word)
                                || Character.isDigit(word.charAt(0)))
                || (!text.startsWith("[")
                        && (text.contains("?") || words.stream().anyMatch(Lookalike::isOther)));
    }

    private static boolean isOther(String word) {
        return OTHER.contains(Vocabulary.key(word));
    }

    private static List<String> tellingWordsIn(String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> !PLAIN.contains(Vocabulary.key(word)))
                .toList();
    }

    private static String shopIn(String text) {
        return AROUND_SHOP
                .matcher(text.replace('_', ' '))
                .replaceAll("")
                .replaceFirst("^[(\\[](.*)[)\\]]$", "$1")
                .strip();
    }
}
