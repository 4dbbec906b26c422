package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Timestamps;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

@Component
@RequiredArgsConstructor
class BackupWriter {
    private static final int FILE_PARTS_AT_ONCE = 50;

    private final JdbcClient jdbc;
    private final Snapshots snapshots;
    private final BusinessCalendar calendar;
    private final JsonMapper mapper;

    /** Closes nothing after a failure, so that half an archive fails its check. Tells the number of rows. */
    long writeTo(OutputStream out) throws IOException {
        JsonGenerator json = mapper.writer()
                .withRootValueSeparator("\n")
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(new GZIPOutputStream(out, 1 << 16));
        long rows = snapshots.read(() -> {
            Map<String, Long> highestIds = new TreeMap<>();
            Archive.NUMBERED.forEach(table -> highestIds.put(table, highestId(table)));
            // These draw their ids from the entries' sequence.
            Stream.of("matched_count", "stock_transfer")
                    .forEach(table -> highestIds.merge("stock_entry", highestId(table), Math::max));
            json.writePOJO(new Archive.Opening(
                    Archive.FORMAT, Archive.schemaVersion(jdbc), Timestamps.format(calendar.now()), highestIds));
            return Archive.TABLES.stream()
                    .mapToLong(table -> writeTable(table, json))
                    .sum();
        });
        json.writePOJO(new Archive.Closing(rows));
        json.writeRaw('\n');
        json.close();
        return rows;
    }

    private long highestId(String table) {
        return jdbc.sql("select greatest(coalesce(max(id), 0), -coalesce(min(id), 0)) from " + table)
                .query(Long.class)
                .single();
    }

    private long writeTable(String table, JsonGenerator json) {
        Map<String, Integer> columns = Archive.columnsOf(table, jdbc);
        List<Integer> types = List.copyOf(columns.values());
        json.writePOJO(new Archive.Section(table, List.copyOf(columns.keySet())));
        AtomicLong count = new AtomicLong();
        RowCallbackHandler writeRow = row -> {
            json.writeStartArray();
            for (int i = 0; i < types.size(); i++) {
                writeValue(row, i + 1, types.get(i), json);
            }
            json.writeEndArray();
            count.incrementAndGet();
        };
        Select all = new Select(jdbc, "*", table);
        if (types.stream().anyMatch(Archive::isBinary)) {
            all.forEachById("id", FILE_PARTS_AT_ONCE, writeRow);
        } else if (columns.entrySet().iterator().next().equals(Map.entry("id", Types.BIGINT))) {
            all.forEachById("id", writeRow);
        } else {
            all.forEach(writeRow);
        }
        return count.get();
    }

    private static void writeValue(ResultSet row, int column, int type, JsonGenerator json) throws SQLException {
        if (row.getObject(column) == null) {
            json.writeNull();
            return;
        }
        switch (type) {
            case Types.BIGINT, Types.INTEGER -> json.writeNumber(row.getLong(column));
            case Types.NUMERIC, Types.DECIMAL -> json.writeNumber(row.getBigDecimal(column));
            case Types.BOOLEAN, Types.BIT -> json.writeBoolean(row.getBoolean(column));
            case Types.TIMESTAMP_WITH_TIMEZONE ->
                json.writeString(
                        row.getObject(column, OffsetDateTime.class).toInstant().toString());
            case Types.BINARY, Types.VARBINARY -> json.writeBinary(row.getBytes(column));
            default -> json.writeString(row.getString(column));
        }
    }
}
