package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.error.NotFoundException;
import com.smartsupplypro.time.BusinessCalendar;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** What an administrator and a monitor learn of the nightly backups. */
@Service
@RequiredArgsConstructor
class Backups implements MeterBinder {
    private static final Duration OVERDUE_AFTER = Duration.ofDays(2);

    private final BackupSettings settings;
    private final NightlyRecords records;
    private final BusinessCalendar calendar;

    record Backup(
            String name,
            Instant createdAt,
            long bytes,
            long rows,

            @Schema(description = "Whether the file is in the folder of the node that answers")
            boolean available) {}

    record BackupStatus(
            @Schema(description = "0 while nightly backups are off")
            int keep,

            @Nullable Instant lastGoodAt,

            @Schema(description = "The last good backup is over two days old, or there is none and one has failed")
            boolean overdue,

            @Schema(description = "Why the latest attempt failed, as the system put it") @Nullable
            String failure) {}

    List<Backup> list() {
        List<Backup> listed = new ArrayList<>();
        for (NightlyRecords.Written file : records.good()) {
            boolean here = Files.isRegularFile(settings.folder().resolve(file.fileName()));
            if (here || listed.size() < settings.keep()) {
                listed.add(new Backup(file.fileName(), file.begunAt(), file.byteCount(), file.rowCount(), here));
            }
        }
        return listed;
    }

    Path fileOf(String name) {
        return list().stream()
                .filter(backup -> backup.available() && backup.name().equals(name))
                .findFirst()
                .map(backup -> settings.folder().resolve(backup.name()))
                .orElseThrow(() -> new NotFoundException("error.not.found.backup", name));
    }

    BackupStatus status() {
        Optional<Instant> lastGood = lastGood();
        Optional<String> failure = records.failureOfLatest();
        boolean late = lastGood.map(time -> time.plus(OVERDUE_AFTER).isBefore(calendar.now()))
                .orElse(failure.isPresent());
        return new BackupStatus(
                settings.keep(), lastGood.orElse(null), settings.keep() > 0 && late, failure.orElse(null));
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Gauge.builder(
                        "ssp.backup.age",
                        () -> lastGood()
                                .map(time -> (double)
                                        Duration.between(time, calendar.now()).toSeconds())
                                .orElse(Double.POSITIVE_INFINITY))
                .baseUnit("seconds")
                .description("Age of the last nightly backup that was verified")
                .register(meters);
    }

    private Optional<Instant> lastGood() {
        return records.good().stream().findFirst().map(NightlyRecords.Written::begunAt);
    }
}
