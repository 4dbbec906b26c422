package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.apache.commons.lang3.ThreadUtils;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.transaction.support.TransactionTemplate;

class ShutdownTest {
    @Test
    void backgroundWorkFinishesBeforeTheStoreIsClosed() throws Exception {
        Map<String, String> store = Databases.h2();
        Future<?> work;
        try (LocalService service = LocalService.on(store)) {
            TransactionTemplate transactions = service.bean(TransactionTemplate.class);
            JdbcTemplate sql = service.bean(JdbcTemplate.class);
            CountDownLatch begun = new CountDownLatch(1);
            work = service.bean(TaskScheduler.class)
                    .schedule(
                            () -> transactions.executeWithoutResult(transaction -> {
                                sql.update("update store_lock set name = name");
                                begun.countDown();
                                ThreadUtils.sleepQuietly(Duration.ofSeconds(2));
                            }),
                            Instant.now());
            begun.await();
        }

        // The lock is refused while H2 has the file open.
        try (FileChannel file = FileChannel.open(
                Path.of(store.get("ssp.data-dir"), "smart-supply-pro.mv.db"), StandardOpenOption.WRITE)) {
            assertThat(file.tryLock()).isNotNull();
        }
        assertThat(work).succeedsWithin(Duration.ZERO);
    }
}
