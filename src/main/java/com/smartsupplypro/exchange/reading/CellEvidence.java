package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Message;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;

/** What a column's cells say against its title. It reads a column only as far as the first cell that settles it. */
@RequiredArgsConstructor
final class CellEvidence implements HeaderMatching.Evidence {
    private static final Set<String> WHETHER = Vocabulary.keysOf("whether");
    private static final Set<String> QUANTITY_TITLES =
            Vocabulary.spellings("items", "quantity").keySet();

    private final Table table;
    private final Set<Message> notices = new LinkedHashSet<>();
    private final Map<Integer, Boolean> empty = new HashMap<>();

    Set<Message> notices() {
        return notices;
    }

    @Override
    public List<Integer> keep(Column column, List<Integer> positions) {
        if (column.isAmount() && positions.size() > 1 && isLineTotal(positions.get(0), positions.get(1))) {
            notices.add(Message.of("import.notice.line.total", title(positions.get(0))));
            return positions.subList(1, positions.size());
        } else if (column.content() != Column.Content.QUANTITY) {
            return positions;
        }
        List<Integer> filled = positions.size() == 1
                ? positions
                : positions.stream().filter(i -> !isEmpty(i)).toList();
        List<Integer> rivals = filled.isEmpty() ? positions : filled;
        return rivals.stream()
                .filter(i -> {
                    boolean flag = isYesOrNo(i, rivals.stream().anyMatch(other -> !asksWhether(other)));
                    if (flag) {
                        notices.add(Message.of("import.notice.yes.no", title(i)));
                    }
                    return !flag;
                })
                .toList();
    }

    private boolean isYesOrNo(int position, boolean hasPlainRival) {
        boolean digitsCount = title(position).endsWith("?") || (asksWhether(position) && hasPlainRival);
        return table.allCells(
                        position,
                        cell -> Words.isYesOrNo(cell.shown())
                                && (digitsCount
                                        || !Character.isDigit(cell.shown().charAt(0))))
                && !isEmpty(position);
    }

    private boolean asksWhether(int position) {
        return WHETHER.contains(Vocabulary.key(title(position)));
    }

    private boolean isEmpty(int position) {
        return empty.computeIfAbsent(position, i -> table.allCells(i, cell -> false));
    }

    /** "Cost" beside "Unit price" may be what the whole line cost. */
    private boolean isLineTotal(int cost, int price) {
        List<Line> lines = table.firstLines();
        return IntStream.range(0, table.header().titles().size())
                .filter(i -> QUANTITY_TITLES.contains(Vocabulary.key(title(i))))
                .anyMatch(quantity -> Arrays.stream(ReadOptions.DecimalMark.values())
                        .anyMatch(mark -> {
                            List<Line> telling = lines.stream()
                                    .filter(line -> Numbers.roughly(line.at(quantity), mark) > 1
                                            && Numbers.roughly(line.at(price), mark) > 0)
                                    .toList();
                            return !telling.isEmpty()
                                    && telling.stream()
                                            .allMatch(line -> Math.abs(Numbers.roughly(line.at(quantity), mark)
                                                                    * Numbers.roughly(line.at(price), mark)
                                                            - Numbers.roughly(line.at(cost), mark))
                                                    < 0.011);
                        }));
    }

    private String title(int position) {
        return table.header().titles().get(position);
    }
}
