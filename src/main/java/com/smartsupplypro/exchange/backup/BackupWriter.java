package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Timestamps;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

@Component
@RequiredArgsConstructor
class BackupWriter {
    private static final int FILE_PARTS_AT_ONCE = 50;

    private final JdbcClient jdbc;
    private final Snapshots snapshots;
    private final BusinessCalendar calendar;
    private final JsonMapper mapper;

    /** Ends no archive after a failure, so that half of one fails its check. Tells the number of rows. */
    long writeTo(OutputStream out) throws IOException {
        try (ArchiveWriter archive = new ArchiveWriter(out, mapper)) {
            snapshots.read(() -> {
                archive.heading(opening());
                Archive.TABLES.forEach(table -> writeTable(table, archive));
                return archive;
            });
            return archive.end();
        }
    }

    private Archive.Opening opening() {
        Map<String, Long> highestIds = new TreeMap<>();
        Archive.NUMBERED.forEach(table -> highestIds.put(table, highestId(table)));
        // These draw their ids from the entries' sequence.
        Stream.of("matched_count", "stock_transfer")
                .forEach(table -> highestIds.merge("stock_entry", highestId(table), Math::max));
        return new Archive.Opening(
                Archive.FORMAT, Archive.schemaVersion(jdbc), Timestamps.format(calendar.now()), highestIds);
    }

    private long highestId(String table) {
        return jdbc.sql("select greatest(coalesce(max(id), 0), -coalesce(min(id), 0)) from " + table)
                .query(Long.class)
                .single();
    }

    private void writeTable(String table, ArchiveWriter archive) {
        Map<String, Integer> columns = Archive.columnsOf(table, jdbc);
        List<Integer> types = List.copyOf(columns.values());
        archive.heading(new Archive.Section(table, List.copyOf(columns.keySet())));
        RowCallbackHandler writeRow = row -> {
            @Nullable Object[] values = new Object[types.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = valueOf(row, i + 1, types.get(i));
            }
            archive.row(values);
        };
        Select all = new Select(jdbc, "*", table);
        if (types.stream().anyMatch(Archive::isBinary)) {
            all.forEachById("id", FILE_PARTS_AT_ONCE, writeRow);
        } else if (columns.entrySet().iterator().next().equals(Map.entry("id", Types.BIGINT))) {
            all.forEachById("id", writeRow);
        } else {
            all.forEach(writeRow);
        }
    }

    private static @Nullable Object valueOf(ResultSet row, int column, int type) throws SQLException {
        return switch (type) {
            case Types.BIGINT, Types.INTEGER, Types.NUMERIC, Types.DECIMAL, Types.BOOLEAN, Types.BIT ->
                row.getObject(column);
            case Types.TIMESTAMP_WITH_TIMEZONE -> Columns.instantIfAny(row, column);
            case Types.BINARY, Types.VARBINARY -> row.getBytes(column);
            default -> row.getString(column);
        };
    }
}
