package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A row taken as the header: each column's title, and the field that it stands for. */
public record Header(int line, int rawWidth, List<String> titles, Map<Integer, Column> columns, Set<Integer> detected) {

    private static final Set<String> IGNORE = Set.of("", "ignore");

    private record Title(String whole, String bare, boolean fitsNumbers) {
        static Title of(String text) {
            return new Title(
                    Column.key(text), Column.key(Remarks.removeFrom(text)), Remarks.leaveNumbersAsTheyAre(text));
        }

        boolean isAmong(Set<String> keys, Column column) {
            return keys.contains(fitsNumbers || !column.isNumeric() ? bare : whole);
        }
    }

    static Header of(Line line, List<Column> known, Map<String, String> overrides) {
        List<String> titles =
                IntStream.range(0, line.usedWidth()).mapToObj(line::textAt).toList();
        Map<Integer, Column> columns = new TreeMap<>();
        Map<Integer, Title> open = new TreeMap<>();
        for (int i = 0; i < titles.size(); i++) {
            String title = titles.get(i);
            String chosen = overrides.get(Texts.key(title));
            if (chosen == null) {
                open.put(i, Title.of(Catalog.shorten(title)));
            } else if (!IGNORE.contains(chosen)) {
                columns.put(i, columnCalled(chosen, known));
            }
        }
        // A field that the user has given to one column is not looked for in the others.
        List<Column> free =
                known.stream().filter(column -> !columns.containsValue(column)).toList();
        open.forEach((i, title) -> free.stream()
                .filter(column -> title.isAmong(column.spellings(), column))
                .findFirst()
                .ifPresent(column -> columns.put(i, column)));
        open.forEach((i, title) -> free.stream()
                .filter(column -> title.isAmong(column.guesses(), column) && !columns.containsValue(column))
                .findFirst()
                .ifPresent(column -> columns.putIfAbsent(i, column)));
        return new Header(line.number(), line.cells().size(), titles, columns, open.keySet());
    }

    public boolean has(String field) {
        return columns.values().stream().anyMatch(column -> column.field().equals(field));
    }

    public Map<String, String> fieldsByTitle() {
        Map<String, String> fields = new LinkedHashMap<>();
        columns.forEach((i, column) -> fields.put(titles.get(i), column.field()));
        return fields;
    }

    public List<String> ignoredTitles() {
        return IntStream.range(0, titles.size())
                .filter(i -> !columns.containsKey(i))
                .mapToObj(titles::get)
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** One of the fields will do. */
    public void require(String... fields) {
        if (Arrays.stream(fields).noneMatch(this::has)) {
            throw InvalidRequestException.inField(
                    fields[0],
                    Message.of(
                            "import.column.missing",
                            fields[0],
                            Listing.of(titles.stream()
                                    .filter(title -> !title.isEmpty())
                                    .limit(50)
                                    .toList())));
        }
    }

    void checkUnambiguous() {
        Map<String, String> titleOfField = new HashMap<>();
        columns.forEach((i, column) -> {
            String earlier = titleOfField.put(column.field(), titles.get(i));
            if (earlier != null) {
                throw InvalidRequestException.inField(
                        column.field(), Message.of("import.column.twice", earlier, titles.get(i), column.field()));
            }
        });
    }

    /** A letterhead's line, such as "Firma:" and a name. */
    boolean startsWithLabel() {
        return titles.get(0).endsWith(":");
    }

    /** Lists that were printed or joined have their header more than once. */
    boolean isRepeatedBy(Line other) {
        return titles.size() > 1
                && other.usedWidth() == titles.size()
                && IntStream.range(0, titles.size()).allMatch(i -> titles.get(i).equals(other.textAt(i)));
    }

    /** Leaves out a column that has turned out to mean something else, unless the user has named it. */
    boolean disregard(int position) {
        return detected.contains(position) && columns.remove(position) != null;
    }

    int recognised() {
        return (int) columns.values().stream().distinct().count();
    }

    private static Column columnCalled(String name, List<Column> known) {
        return known.stream()
                .filter(column -> column.spellings().contains(Column.key(name)))
                .findFirst()
                .orElseThrow(() -> InvalidRequestException.inField(
                        "map",
                        Message.of(
                                "import.option.map.field",
                                name,
                                Listing.of(known.stream().map(Column::field).toList()))));
    }
}
