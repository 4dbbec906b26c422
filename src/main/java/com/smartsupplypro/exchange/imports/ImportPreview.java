package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.i18n.Catalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a file's columns would be understood. */
public record ImportPreview(int rows, List<String> sheets, List<PreviewColumn> columns, List<String> fields) {
    record PreviewColumn(
            String header, @Nullable String field, @Nullable String example) {}

    static ImportPreview of(Table table, List<Column> known) {
        List<String> titles = table.header().titles();
        Map<Integer, String> examples = new HashMap<>();
        AtomicInteger rows = new AtomicInteger();
        table.forEachLine(line -> {
            rows.incrementAndGet();
            for (int i = 0; i < Math.min(titles.size(), line.cells().size()); i++) {
                Cell cell = line.at(i);
                if (cell != null) {
                    examples.computeIfAbsent(i, column -> Catalog.shorten(cell.shown()));
                }
            }
        });
        List<PreviewColumn> columns = IntStream.range(0, titles.size())
                .filter(i -> !titles.get(i).isEmpty())
                .mapToObj(i -> new PreviewColumn(titles.get(i), table.header().fieldAt(i), examples.get(i)))
                .toList();
        return new ImportPreview(
                rows.get(),
                table.sheets(),
                columns,
                known.stream().map(Column::field).toList());
    }
}
