package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.storage.SetupException;
import java.nio.file.Path;
import java.time.LocalTime;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.format.annotation.DateTimeFormat;

@ConfigurationProperties("ssp.backup")
record BackupSettings(
        String dir,
        int keep,
        @DateTimeFormat(pattern = "H:mm") LocalTime at) {
    BackupSettings {
        if (keep < 0) {
            throw new SetupException(
                    "SSP_BACKUP_KEEP is negative.", "Set it to how many backups to keep, or to 0 for none.");
        }
    }

    Path folder() {
        return Path.of(dir).toAbsolutePath().normalize();
    }
}
