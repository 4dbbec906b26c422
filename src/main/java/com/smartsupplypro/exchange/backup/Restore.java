package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.startup.InitialContent;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import lombok.extern.slf4j.Slf4j;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Loads the backup that SSP_RESTORE names. The report totals follow from its entries, later in the start. */
@Slf4j
@Component
class Restore implements InitialContent {
    private final String file;
    private final JsonMapper mapper;

    Restore(@Value("${ssp.restore}") String file, JsonMapper mapper) {
        this.file = file;
        this.mapper = mapper;
    }

    @Override
    public boolean isWanted() {
        return !file.isBlank();
    }

    private static void checkEmpty(JdbcTemplate store) {
        if (Archive.TABLES.stream().anyMatch(table -> new Select(JdbcClient.create(store), "1", table).exists())) {
            throw new SetupException(
                    "SSP_RESTORE is set, but this store already has data. Nothing was changed.",
                    "Unset SSP_RESTORE to go on with this store, or restore into an empty one.");
        }
    }

    @Override
    public void loadInto(JdbcTemplate store, TransactionOperations batches) {
        checkEmpty(store);
        ArchiveReader archive = new ArchiveReader(Path.of(file), mapper);
        try {
            Archive.Opening opening = archive.opening();
            if (opening.schemaVersion() > Archive.schemaVersion(JdbcClient.create(store))) {
                throw new IOException("it comes from a newer version of Smart Supply Pro");
            }
            log.info("Restoring the backup of {}", opening.createdAt());
            RowLoader loader = new RowLoader(store);
            loader.continueIdsAfter(opening);
            DroppedIndexes indexes = DroppedIndexes.ofLargeTables(store);
            archive.read((section, rows) -> batches.executeWithoutResult(transaction -> loader.insert(section, rows)));
            indexes.create();
        } catch (IOException | JacksonException | DataIntegrityViolationException | IllegalArgumentException e) {
            String cause = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : NestedExceptionUtils.getMostSpecificCause(e).getMessage();
            throw new SetupException(
                    "The backup " + file + " cannot be restored (" + cause + "). Nothing was changed.",
                    "Give SSP_RESTORE a whole file from GET /api/admin/backup.");
        }
    }
}
