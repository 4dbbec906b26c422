package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.Downloads;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Administration")
class BackupController {
    private static final String GZIP = "application/gzip";

    private final BackupWriter writer;
    private final BusinessCalendar calendar;
    private final Downloads downloads;
    private final Backups backups;

    @GetMapping(
            path = "/api/admin/backup",
            produces = {GZIP, MediaType.ALL_VALUE})
    @Operation(summary = "One consistent archive of the store, which SSP_RESTORE loads")
    void downloadBackup(HttpServletResponse response) throws IOException {
        downloads.sendFile(response, GZIP, "smart-supply-pro-" + calendar.today() + ".ndjson.gz", writer::writeTo);
    }

    @GetMapping("/api/admin/backups")
    @Operation(summary = "The nightly backups that were verified and are kept, newest first")
    List<Backups.Backup> listBackups() {
        return backups.list();
    }

    @GetMapping("/api/admin/backups/status")
    Backups.BackupStatus getBackupStatus() {
        return backups.status();
    }

    @GetMapping(
            path = "/api/admin/backups/{name}",
            produces = {GZIP, MediaType.ALL_VALUE})
    void downloadNightlyBackup(@PathVariable String name, HttpServletResponse response) throws IOException {
        downloads.sendFile(response, GZIP, backups.fileOf(name));
    }
}
