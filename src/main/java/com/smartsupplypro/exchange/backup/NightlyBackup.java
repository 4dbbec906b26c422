package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.storage.StoreHealth;
import com.smartsupplypro.storage.WholeFiles;
import com.smartsupplypro.time.BusinessCalendar;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Makes the backup of the latest night unless a node has done so. A machine that was off at night thus catches up. */
@Slf4j
@Component
@RequiredArgsConstructor
class NightlyBackup {
    private static final String PREFIX = "smart-supply-pro-";
    private static final Duration UNTIL_NEXT_TRY = Duration.ofHours(1);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final BackupSettings settings;
    private final NightlyRecords records;
    private final BackupWriter writer;
    private final BusinessCalendar calendar;
    private final StoreHealth health;
    private final JsonMapper json;

    @Scheduled(initialDelayString = "${ssp.backup.look-every}", fixedDelayString = "${ssp.backup.look-every}")
    void makeIfDue() {
        Instant now = calendar.now();
        LocalDateTime here = LocalDateTime.ofInstant(now, calendar.zone());
        LocalDate night = here.toLocalDate().minusDays(here.toLocalTime().isBefore(settings.at()) ? 1 : 0);
        if (settings.keep() == 0 || !health.wasWritable() || !claim(night, now)) {
            return;
        }
        try {
            records.succeeded(night, write(now));
        } catch (IOException | RuntimeException e) {
            log.error("The nightly backup failed, and is tried again in an hour", e);
            records.failed(night, NestedExceptionUtils.getMostSpecificCause(e).toString());
            return;
        }
        removeOld();
    }

    private boolean claim(LocalDate night, Instant now) {
        try {
            return records.claim(night, now, now.minus(UNTIL_NEXT_TRY));
        } catch (DuplicateKeyException anotherNodeWasFirst) {
            return false;
        }
    }

    private NightlyRecords.Written write(Instant now) throws IOException {
        String name = PREFIX + STAMP.format(now) + ".ndjson.gz";
        Path file = settings.folder().resolve(name);
        AtomicLong rows = new AtomicLong();
        WholeFiles.write(file, file.resolveSibling(PREFIX + "nightly.part"), draft -> {
            long written;
            try (OutputStream out = Files.newOutputStream(draft)) {
                written = writer.writeTo(out);
            }
            new ArchiveReader(draft, json).read((section, some) -> rows.addAndGet(some.size()));
            if (rows.get() != written) {
                throw new IOException("Of " + written + " rows, " + rows + " were read back");
            }
        });
        log.info("The nightly backup is written and verified: {}", file);
        return new NightlyRecords.Written(name, now, Files.size(file), rows.get());
    }

    // Only this store's own files: a start on an empty store by mistake must not rotate the real backups away.
    private void removeOld() {
        records.good().stream().skip(settings.keep()).forEach(old -> {
            try {
                Files.deleteIfExists(settings.folder().resolve(old.fileName()));
            } catch (IOException e) {
                log.warn("An old backup could not be deleted: {}", e.toString());
            }
        });
    }
}
