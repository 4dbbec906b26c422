package com.smartsupplypro.storage;

import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.storage.h2.H2File;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Optional;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Whether the store takes writes. Under its bean's name it replaces Spring's check, which only connects. */
@Slf4j
@Component("dbHealthIndicator")
public class StoreHealth implements HealthIndicator {
    private static final int TIMEOUT_SECONDS = 2;
    private static final int ROOM_BYTES = 16 << 20;

    private final JdbcTemplate jdbc;
    private final H2File file;
    private final @Nullable WriteRefusals refusals;
    private volatile boolean wasWritable = true;

    StoreHealth(HikariDataSource pool, H2File file, Vendor vendor) {
        this.file = file;
        jdbc = new JdbcTemplate(pool);
        // H2 would keep the limit on the pooled connection, and cancel whatever runs long there later.
        if (vendor == Vendor.POSTGRESQL) {
            jdbc.setQueryTimeout(TIMEOUT_SECONDS);
        }
        refusals = pool.getExceptionOverride() instanceof WriteRefusals seen ? seen : null;
    }

    public boolean isWritable() {
        return trouble().isEmpty();
    }

    /** For work that is tried again later. It rests while the store is in trouble. */
    public void inBackground(String failure, Runnable work) {
        try {
            if (wasWritable) {
                work.run();
            }
        } catch (DataAccessException | TransactionException | StoreBusyException e) {
            log.warn(
                    "{}: {}",
                    failure,
                    NestedExceptionUtils.getMostSpecificCause(e).getMessage());
        }
    }

    /** As of a few seconds ago. */
    public boolean wasWritable() {
        return wasWritable;
    }

    @Override
    public Health health() {
        return (isWritable() ? Health.up() : Health.down()).build();
    }

    @Scheduled(initialDelay = 3000, fixedDelay = 3000)
    void watch() {
        if (refusals != null && refusals.diskIsFull() && postgresqlHasRoom()) {
            refusals.roomWasFound();
        }
        Optional<String> trouble = trouble();
        if (trouble.isPresent() && wasWritable) {
            log.error("The store takes no writes: {}", trouble.get());
        } else if (trouble.isEmpty() && !wasWritable) {
            log.info("The store takes writes again");
        }
        wasWritable = trouble.isEmpty();
        if (file.failed().filter(StoreHealth::canGrow).isPresent()) {
            log.error("There is room for the H2 file. Exiting, so that a new start can recover it.");
            // Not on this thread, which the shutdown waits for.
            new Thread(() -> System.exit(1)).start();
        }
    }

    private Optional<String> trouble() {
        if (file.failed().isPresent()) {
            return Optional.of(
                    "its H2 file could not be written. Make room on its disk; the service then exits, to be started again.");
        }
        if (refusals != null && refusals.diskIsFull()) {
            return Optional.of("PostgreSQL's disk is full");
        }
        try {
            jdbc.update("update store_lock set name = name where 1 = 0");
            if (refusals != null) {
                refusals.writeWasTaken();
            }
            return Optional.empty();
        } catch (DataAccessException e) {
            return Optional.of(e.getMostSpecificCause().toString());
        }
    }

    private boolean postgresqlHasRoom() {
        try {
            jdbc.execute(
                    "create temporary table room on commit drop as select repeat('x', 1000) from generate_series(1, %s)"
                            .formatted(ROOM_BYTES / 1000));
            return true;
        } catch (DataAccessException e) {
            // A role may lack the right to temporary tables. The next write then has to tell.
            return e.getMostSpecificCause() instanceof SQLException sql && "42501".equals(sql.getSQLState());
        }
    }

    // Writing past the file's length finds a limit on a file's size as well as a full disk or quota.
    private static boolean canGrow(Path store) {
        Path trial = store.resolveSibling("room.tmp");
        try (FileChannel channel = FileChannel.open(
                trial, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            if (Files.getFileStore(store).getUsableSpace() < ROOM_BYTES) {
                return false;
            }
            Channels.newOutputStream(channel.position(Files.size(store))).write(new byte[ROOM_BYTES / 16]);
            channel.force(true);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
