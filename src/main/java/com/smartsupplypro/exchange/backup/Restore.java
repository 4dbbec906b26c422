package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.StoreZone;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import lombok.extern.slf4j.Slf4j;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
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
    private final StoreZone zone;

    Restore(
            @Value("${ssp.restore}") String file,
            JdbcClient jdbc,
            JdbcTemplate batches,
            JsonMapper mapper,
            Totals totals,
            StoreZone zone) {
        this.file = file;
        this.jdbc = jdbc;
        this.batches = batches;
        this.mapper = mapper;
        this.totals = totals;
        this.zone = zone;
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
        RowLoader loader = new RowLoader(jdbc, batches);
        // A first pass that stores nothing: the file is known to be whole before anything changes.
        Archive.Opening opening = archive.read((section, rows) -> loader.insert(section, List.of()));
        if (opening.schemaVersion() > Archive.schemaVersion(jdbc)) {
            throw new IOException("it comes from a newer version of Smart Supply Pro");
        }
        loader.continueIdsAfter(opening);
        log.info("Restoring the backup of {}", opening.createdAt());
        archive.read(loader::insert);
        // The days of the totals depend on the backup's zone.
        zone.run();
        totals.rebuild();
    }
}
