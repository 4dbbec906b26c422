package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.i18n.Message;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * A report's export. {@code facts} are its days, filters and totals.
 * The titles of {@code readable} are message keys too.
 */
record Report<T>(Table<T> data, String days, String titleKey, List<Fact> facts, Table<?> readable) {
    /** Left out where the value is null. */
    record Fact(String key, @Nullable Object value) {}

    record Table<R>(Layout<R> layout, Consumer<Consumer<R>> rows) {
        /** For a layout whose titles are message keys. */
        void writeTranslated(RowWriter writer, Function<Message, String> translate) throws IOException {
            write(
                    writer,
                    layout.titles().stream()
                            .map(key -> translate.apply(Message.of(key)))
                            .toList(),
                    cell -> cell == null ? null : shown(cell, translate));
        }

        void write(RowWriter writer, List<String> titles, UnaryOperator<@Nullable Object> shown) throws IOException {
            writer.writeTitles(titles);
            rows.accept(row -> Uncheck.run(() -> writer.write(
                    layout.cellsOf(row).stream().<@Nullable Object>map(shown).toList())));
        }
    }

    /** Its readable form has those of its columns that {@code titles} has a message key for. */
    static <T> Report<T> of(
            Layout<T> layout,
            Map<String, String> titles,
            Consumer<Consumer<T>> rows,
            String days,
            String titleKey,
            List<Fact> facts) {
        return new Report<>(new Table<>(layout, rows), days, titleKey, facts, new Table<>(layout.titled(titles), rows));
    }

    /** As programs read it. A workbook says on a second sheet what it is. */
    void writeData(RowWriter writer, Function<Message, String> translate) throws IOException {
        data.write(writer, data.layout().titles(), cell -> cell);
        if (writer.beginAppendix(translate.apply(Message.of("export.about")))) {
            writer.writeHeading(heading(translate));
        }
    }

    void writeReadable(RowWriter writer, Function<Message, String> translate) throws IOException {
        writer.writeHeading(heading(translate));
        readable.writeTranslated(writer, translate);
    }

    private List<List<Object>> heading(Function<Message, String> translate) {
        Stream<List<Object>> lines = facts.stream()
                .filter(fact -> fact.value() != null)
                .map(fact -> List.of(
                        translate.apply(Message.of(fact.key())),
                        shown(Objects.requireNonNull(fact.value()), translate)));
        return Stream.concat(Stream.of(List.<Object>of(translate.apply(Message.of(titleKey)))), lines)
                .toList();
    }

    private static Object shown(Object cell, Function<Message, String> translate) {
        return cell instanceof Message message ? translate.apply(message) : cell;
    }
}
