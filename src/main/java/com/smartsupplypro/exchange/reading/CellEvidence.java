package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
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

    private static final Set<String> SUPPLIER_NAMES = Vocabulary.keysOf("supplierByName");

    private final Table table;
    private final Map<Integer, Boolean> partNumbers = new HashMap<>();
    private final Set<Message> notices = new LinkedHashSet<>();
    private final Set<Integer> leftOut = new HashSet<>();
    private final Map<Integer, Boolean> empty = new HashMap<>();

    Set<Message> notices() {
        return notices;
    }

    /** The columns that have a notice. */
    Set<Integer> leftOut() {
        return leftOut;
    }

    @Override
    public List<Integer> keep(Column column, List<Integer> positions) {
        if (column.isAmount() && positions.size() > 1 && isLineTotal(positions.get(0), positions.get(1))) {
            leaveOut(positions.get(0), "import.notice.line.total");
            return positions.subList(1, positions.size());
        } else if (column.field().equals("supplier") || column.field().equals("supplierCode")) {
            return positions.stream().filter(i -> !isPartNumber(i)).toList();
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
                        leaveOut(i, "import.notice.yes.no");
                    }
                    return !flag;
                })
                .toList();
    }

    @Override
    public List<Integer> rivals(List<Integer> equals) {
        if (equals.size() == 1) {
            return equals;
        }
        List<Integer> rivals = new ArrayList<>();
        for (int i : equals) {
            if (!isEmpty(i) && rivals.stream().noneMatch(earlier -> isCopy(i, earlier))) {
                rivals.add(i);
            }
        }
        return rivals.isEmpty() ? equals.subList(0, 1) : rivals;
    }

    private boolean isCopy(int position, int of) {
        return table.allLines(
                line -> line.at(position) == null || line.textAt(position).equals(line.textAt(of)));
    }

    /** A "supplier number" that differs within one supplier is that supplier's number for the item. */
    private boolean isPartNumber(int position) {
        Integer name = IntStream.range(0, table.header().titles().size())
                .filter(i -> SUPPLIER_NAMES.contains(Vocabulary.key(title(i))))
                .boxed()
                .findFirst()
                .orElse(null);
        if (name == null || SUPPLIER_NAMES.contains(Vocabulary.key(title(position)))) {
            return false;
        }
        Map<String, String> codes = new HashMap<>();
        boolean differs = partNumbers.computeIfAbsent(
                position,
                i -> !table.allLines(line -> line.at(name) == null
                        || line.at(i) == null
                        || codes.computeIfAbsent(Texts.key(line.textAt(name)), first -> line.textAt(i))
                                .equalsIgnoreCase(line.textAt(i))));
        if (differs) {
            leaveOut(position, "import.notice.part.number");
        }
        return differs;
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

    private void leaveOut(int position, String notice) {
        leftOut.add(position);
        notices.add(Message.of(notice, title(position)));
    }

    private String title(int position) {
        return table.header().titles().get(position);
    }
}
