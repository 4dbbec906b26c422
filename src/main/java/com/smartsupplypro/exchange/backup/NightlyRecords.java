package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.storage.Columns;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The nightly backups as the store knows them, whichever node's disk they are on. */
@Repository
@RequiredArgsConstructor
class NightlyRecords {
    private final JdbcClient jdbc;

    record Written(String fileName, Instant begunAt, long byteCount, long rowCount) {}

    /** Tells whether the night is now this caller's. An attempt from before {@code stale} has failed or died. */
    @Transactional
    boolean claim(LocalDate night, Instant now, Instant stale) {
        if (jdbc.sql("select 1 from nightly_backup where night = ?")
                .param(night)
                .query()
                .listOfRows()
                .isEmpty()) {
            return jdbc.sql("insert into nightly_backup (night, begun_at) values (?, ?)")
                            .params(night, Columns.toJdbc(now))
                            .update()
                    == 1;
        }
        return jdbc.sql("update nightly_backup set begun_at = ? where night = ? and file_name is null and begun_at < ?")
                        .params(Columns.toJdbc(now), night, Columns.toJdbc(stale))
                        .update()
                == 1;
    }

    @Transactional
    void succeeded(LocalDate night, Written file) {
        jdbc.sql(
                        "update nightly_backup set file_name = ?, byte_count = ?, row_count = ?, failure = null where night = ?")
                .params(file.fileName(), file.byteCount(), file.rowCount(), night)
                .update();
    }

    @Transactional
    void failed(LocalDate night, String reason) {
        jdbc.sql("update nightly_backup set failure = ? where night = ?")
                .params(reason, night)
                .update();
    }

    /** Newest first. */
    List<Written> good() {
        return jdbc.sql("select * from nightly_backup where file_name is not null order by night desc")
                .query(Written.class)
                .list();
    }

    Optional<String> failureOfLatest() {
        return jdbc.sql("select failure from nightly_backup order by night desc limit 1")
                .query(String.class)
                .optional();
    }
}
