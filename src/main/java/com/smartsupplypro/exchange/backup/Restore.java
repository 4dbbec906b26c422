package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.inventory.totals.Totals;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.SetupStep;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

@Slf4j
@Component
@Order(SetupStep.RESTORE)
class Restore implements SetupStep {
    private final String file;
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final JsonMapper mapper;
    private final Totals totals;

    Restore(
            @Value("${ssp.restore}") String file,
            JdbcClient jdbc,
            JdbcTemplate batches,
            JsonMapper mapper,
            Totals totals) {
        this.file = file;
        this.jdbc = jdbc;
        this.batches = batches;
        this.mapper = mapper;
        this.totals = totals;
    }

    @Override
    public void run() {
        if (file.isBlank()) {
            return;
        }
        if (Archive.TABLES.stream()
                .anyMatch(table -> jdbc.sql("select exists (select 1 from " + table + ")")
                        .query(Boolean.class)
                        .single())) {
            throw new SetupException(
                    "SSP_RESTORE is set, but this store already has data. Nothing was changed.",
                    "Unset SSP_RESTORE to go on with this store, or restore into an empty one.");
        }
        try {
            restore(new ArchiveReader(Path.of(file), mapper));
        } catch (IOException
                | JacksonException
                | DataIntegrityViolationException
                | IllegalArgumentException
                | DateTimeException e) {
            String cause = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : NestedExceptionUtils.getMostSpecificCause(e).getMessage();
            throw new SetupException(
                    "The backup " + file + " cannot be restored (" + cause + "). Nothing was changed.",
                    "Give SSP_RESTORE a whole file from GET /api/admin/backup.");
        }
    }

    private void restore(ArchiveReader archive) throws IOException {
        Archive.Opening opening = archive.read((section, rows) -> {});
        if (opening.schemaVersion() > Archive.schemaVersion(jdbc)) {
            throw new IOException("it comes from a newer version of Smart Supply Pro");
        }
        // Before any row: on H2 this statement commits.
        Archive.NUMBERED.forEach(table -> batches.execute("alter sequence " + table + "_seq restart with "
                + (opening.highestIds().getOrDefault(table, 0L) + 1)));
        log.info("Restoring the backup of {}", opening.createdAt());
        archive.read(this::insert);
        totals.rebuild();
    }

    // Names from the file become SQL only after they were found in the schema.
    private void insert(Archive.Section section, List<List<@Nullable String>> rows) {
        Map<String, Integer> known =
                Archive.TABLES.contains(section.table()) ? Archive.columnsOf(section.table(), jdbc) : Map.of();
        if (known.isEmpty() || !known.keySet().containsAll(section.columns())) {
            throw new IllegalArgumentException("its table " + section.table() + " does not fit this version");
        }
        int[] types = section.columns().stream()
                .mapToInt(column -> known.getOrDefault(column, Types.VARCHAR))
                .toArray();
        String sql = "insert into " + section.table() + " (" + String.join(", ", section.columns()) + ") values (?"
                + ", ?".repeat(types.length - 1) + ")";
        batches.execute(sql, (PreparedStatementCallback<int[]>) insert -> {
            for (List<@Nullable String> row : rows) {
                for (int i = 0; i < types.length; i++) {
                    String text = row.get(i);
                    insert.setObject(i + 1, text == null ? null : typed(text, types[i]), types[i]);
                }
                insert.addBatch();
            }
            return insert.executeBatch();
        });
    }

    private static Object typed(String text, int type) {
        return switch (type) {
            case Types.BIGINT -> Long.valueOf(text);
            case Types.INTEGER -> Integer.valueOf(text);
            case Types.NUMERIC, Types.DECIMAL -> new BigDecimal(text);
            case Types.BOOLEAN, Types.BIT -> Boolean.valueOf(text);
            case Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(text);
            case Types.DATE -> LocalDate.parse(text);
            default -> text;
        };
    }
}
