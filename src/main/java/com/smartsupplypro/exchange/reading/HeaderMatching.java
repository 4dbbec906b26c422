package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.i18n.Catalog;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the field that each title stands for. */
final class HeaderMatching {
    /** Looking at a column's cells has its price. */
    private static final int MOST_RIVALS = 5;

    private final List<Title> titles;
    private final Set<String> keys;
    private final Map<Integer, Meaning> meanings;

    /** What the cells below the titles say. */
    interface Evidence {
        Evidence NONE = new Evidence() {};

        /** Takes out of a field's candidates, the best first, those whose cells are against it. */
        default List<Integer> keep(Column column, List<Integer> positions) {
            return positions;
        }

        /** Of columns whose titles fit equally well, those that each have something of their own to say. At least one. */
        default List<Integer> rivals(List<Integer> equals) {
            return equals;
        }
    }

    private record Title(String whole, String bare, boolean fitsNumbers, boolean fitsQuantities) {
        static Title of(String text) {
            return new Title(
                    Vocabulary.key(text),
                    Vocabulary.key(Remarks.removeFrom(text)),
                    Remarks.leaveNumbersAsTheyAre(text, false),
                    Remarks.leaveNumbersAsTheyAre(text, true));
        }

        String keyFor(Column column) {
            if (column.isOwn()) {
                return whole;
            }
            return !column.isNumeric() || (column.content() == Column.Content.QUANTITY ? fitsQuantities : fitsNumbers)
                    ? bare
                    : whole;
        }
    }

    private HeaderMatching(List<String> texts, Map<Integer, Meaning> mapped) {
        titles = texts.stream().map(text -> Title.of(Catalog.shorten(text))).toList();
        keys = titles.stream().map(Title::bare).collect(Collectors.toSet());
        meanings = new TreeMap<>(mapped);
    }

    /** A field has two columns only where both are equally sure, or the user has said so. */
    static Map<Integer, Meaning> match(
            List<String> titles,
            List<Column> known,
            Map<Integer, Meaning> mapped,
            Set<Integer> ignored,
            Evidence evidence) {
        HeaderMatching matching = new HeaderMatching(titles, mapped);
        List.of(true, false).forEach(sure -> known.forEach(column -> matching.find(column, sure, ignored, evidence)));
        return matching.meanings;
    }

    private void find(Column column, boolean sure, Set<Integer> ignored, Evidence evidence) {
        if (meanings.values().stream().anyMatch(meaning -> meaning.field().equals(column.field()))) {
            return;
        }
        Map<Integer, Vocabulary.Spelling> candidates = new TreeMap<>();
        for (int i = 0; i < titles.size() && candidates.size() < MOST_RIVALS; i++) {
            Vocabulary.Spelling spelling = meanings.containsKey(i) || ignored.contains(i) || isOverruled(titles.get(i))
                    ? null
                    : spellingOf(titles.get(i), column);
            if (spelling != null) {
                candidates.put(i, spelling);
            }
        }
        Function<Integer, Vocabulary.Spelling> spellingAt = i -> Objects.requireNonNull(candidates.get(i));
        List<Integer> kept = evidence.keep(
                column,
                candidates.keySet().stream()
                        .sorted(Comparator.comparingInt(i -> spellingAt.apply(i).rank()))
                        .toList());
        if (kept.isEmpty() || (sure && !spellingAt.apply(kept.get(0)).sure())) {
            return;
        }
        Vocabulary.Spelling best = spellingAt.apply(kept.get(0));
        evidence
                .rivals(kept.stream()
                        .filter(i -> spellingAt.apply(i).rank() == best.rank())
                        .toList())
                .stream()
                .limit(best.sure() ? MOST_RIVALS : 1)
                .forEach(i -> meanings.put(
                        i,
                        new Meaning(
                                column,
                                best.sure() ? Meaning.Origin.SURE : Meaning.Origin.GUESSED,
                                spellingAt.apply(i).inverted())));
    }

    /** A title that surely means a field, which the user has given to another column, means no other field. */
    private boolean isOverruled(Title title) {
        return meanings.values().stream()
                .filter(meaning -> meaning.origin() == Meaning.Origin.MAPPED)
                .map(meaning -> spellingOf(title, meaning.column()))
                .anyMatch(spelling -> spelling != null && spelling.sure());
    }

    private Vocabulary.@Nullable Spelling spellingOf(Title title, Column column) {
        return column.spellings().getOrDefault(title.keyFor(column), List.of()).stream()
                .filter(spelling -> spelling.beside() == null || keys.contains(spelling.beside()))
                .filter(spelling -> !keys.contains(spelling.without()))
                .findFirst()
                .orElse(null);
    }
}
