package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Line;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Finds the rows that only sum up others. A supplier may well be called Total, so the word alone does not decide. */
@RequiredArgsConstructor
final class TotalsRows {
    private static final Set<String> SURELY = Vocabulary.keysOf("surelyTotal");
    private static final Set<String> PERHAPS = Vocabulary.keysOf("total");
    private static final Pattern WITH_WORD =
            Pattern.compile(Stream.concat(Vocabulary.words("total"), Vocabulary.words("surelyTotal"))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|", "(?iu)(?:^|\\h)(?:sub-total|", ")(?:$|[\\h:])")));
    private static final int LONGEST_LABEL = 100;
    private static final int MOST = 20_000;

    private final Table table;
    private final Map<Integer, Line> candidates = new HashMap<>();
    /** The columns of text that some other row leaves empty. */
    private final BitSet optional = new BitSet();

    private @Nullable Line last;

    /** Must see every line. */
    void observe(Line line) {
        last = line;
        String label = line.textAt(firstFilled(line));
        if (candidates.size() < MOST
                && label.length() < LONGEST_LABEL
                && hasTwoLettersInARow(label)
                && WITH_WORD.matcher(label).find()
                && hasOnlyFigures(line, firstFilled(line) + 1)) {
            candidates.put(line.number(), line);
        } else if (!hasOnlyFigures(line, 0)) {
            for (int column : table.header().meanings().keySet()) {
                if (line.at(column) == null) {
                    optional.set(column);
                }
            }
        }
    }

    Set<Integer> find() {
        if (last != null && hasOnlyFigures(last, 0) && !couldBeRecord(last)) {
            candidates.putIfAbsent(last.number(), last);
        }
        Map<Integer, Integer> sums = candidates.isEmpty() ? Map.of() : columnsThatAddUp();
        return candidates.values().stream()
                .filter(line -> isTotal(line, sums.get(line.number())))
                .map(Line::number)
                .collect(Collectors.toSet());
    }

    private boolean isTotal(Line line, @Nullable Integer summed) {
        String label = line.textAt(firstFilled(line));
        String word = Vocabulary.key(label);
        boolean hasFigure = line.usedWidth() > firstFilled(line) + 1;
        if (SURELY.contains(word) || (PERHAPS.contains(word) && label.endsWith(":"))) {
            return true;
        } else if (PERHAPS.contains(word)) {
            return summed != null || (hasFigure && !couldBeRecord(line));
        }
        return summed != null && (!couldBeRecord(line) || table.header().fieldAt(summed) == null);
    }

    /** Whether it has text wherever all other rows have, and its label is not among their numbers. */
    private boolean couldBeRecord(Line line) {
        Meaning ofLabel = table.header().meanings().get(firstFilled(line));
        return ofLabel != null
                && !ofLabel.column().isNumeric()
                && !ofLabel.column().isDate()
                && table.header().meanings().entrySet().stream()
                        .allMatch(entry -> entry.getValue().column().isNumeric()
                                || optional.get(entry.getKey())
                                || line.at(entry.getKey()) != null);
    }

    /** By line: a column in which it has the sum of all rows above, or of those since the last such line. */
    private Map<Integer, Integer> columnsThatAddUp() {
        Map<Integer, Integer> found = new HashMap<>();
        List<Sum> sums = candidates.values().stream()
                .flatMap(line -> IntStream.range(0, line.usedWidth())
                        .filter(i -> line.at(i) != null)
                        .boxed())
                .distinct()
                .flatMap(i -> Arrays.stream(ReadOptions.DecimalMark.values()).map(mark -> new Sum(i, mark)))
                .toList();
        table.forEachLine(line -> {
            if (!candidates.containsKey(line.number())) {
                sums.forEach(sum -> sum.add(line));
                return;
            }
            sums.stream()
                    .filter(sum -> sum.isIn(line))
                    .findFirst()
                    .ifPresent(sum -> found.put(line.number(), sum.column));
            boolean total = isTotal(line, found.get(line.number()));
            sums.forEach(sum -> {
                if (total) {
                    sum.sinceLast = 0;
                } else {
                    sum.add(line);
                }
            });
        });
        return found;
    }

    private static boolean hasOnlyFigures(Line line, int from) {
        for (int i = from; i < line.cells().size(); i++) {
            Cell cell = line.at(i);
            if (cell != null
                    && !(cell instanceof Cell.Broken)
                    && !Numbers.isFigure(cell)
                    && !Currencies.isKnown(cell.shown())
                    && !cell.shown().equals("-")) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasTwoLettersInARow(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i)) && Character.isLetter(text.charAt(i - 1))) {
                return true;
            }
        }
        return false;
    }

    private static int firstFilled(Line line) {
        int first = 0;
        while (line.at(first) == null) {
            first++;
        }
        return first;
    }

    @RequiredArgsConstructor
    private static final class Sum {
        private static final double ROUNDING = 0.0051;

        private final int column;
        private final ReadOptions.DecimalMark mark;
        private double all;
        private double sinceLast;
        private int rows;

        void add(Line line) {
            double figure = Numbers.roughly(line.at(column), mark);
            all += figure;
            sinceLast += figure;
            rows++;
        }

        boolean isIn(Line line) {
            double figure = Numbers.roughly(line.at(column), mark);
            return figure != 0
                    && Math.min(Math.abs(figure - all), Math.abs(figure - sinceLast))
                            <= ROUNDING * Math.min(rows + 1, 100);
        }
    }
}
