package com.smartsupplypro.storage.startup;

import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.h2.H2DataSource;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import javax.sql.DataSource;
import lombok.extern.slf4j.Slf4j;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.transaction.support.TransactionTemplate;

/** Brings the schema up to date, and then loads a backup if one is named. Each happens all at once or not at all. */
@Slf4j
@Component
class Migrations implements FlywayMigrationStrategy {
    private final HikariDataSource pool;
    private final InitialContent content;
    private final Path backups;

    Migrations(HikariDataSource pool, InitialContent content, @Value("${ssp.backup.dir}") String backups) {
        this.pool = pool;
        this.content = content;
        this.backups = Path.of(backups).toAbsolutePath().normalize();
    }

    @Override
    public void migrate(Flyway flyway) {
        if (pool.getDataSource() instanceof H2DataSource file) {
            migrateFile(flyway, file);

        } else {
            MigrationInfoService state = flyway.info();
            refuseNewer(state);
            boolean pooled = pool.equals(flyway.getConfiguration().getDataSource());
            apply(
                    pooled && state.pending().length > 0 ? on(withoutTimeLimits(), flyway) : flyway,
                    state.current() != null);
            if (content.isWanted()) {
                fillServer();
            }
        }
    }

    // H2 cannot roll a change of the schema back, so the change is made in a copy. The pool must not have started.
    private void migrateFile(Flyway flyway, H2DataSource file) {
        MigrationInfo current;
        try (Connection keptOpen = file.getConnection()) {
            MigrationInfoService state = on(file, flyway).info();
            refuseNewer(state);
            if (state.pending().length == 0 && !content.isWanted()) {
                // Compares the checksums, and hands the open file over to the pool.
                flyway.migrate();
                return;
            }
            current = state.current();
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("The H2 file cannot be opened", e);
        }
        try {
            if (current != null && !content.isWanted()) {
                Path copy = backups.resolve("before-migration-from-" + current.getVersion() + ".mv.db");
                file.copyTo(copy);
                log.info("The store will be migrated. Its copy is {}", copy);
            }
            file.changeWhole(copy -> {
                apply(on(copy, flyway), current != null);
                if (content.isWanted()) {
                    content.loadInto(new JdbcTemplate(copy), transactionsOn(copy));
                }
            });
        } catch (IOException e) {
            throw new SetupException(
                    "The store could not be copied for its migration, and is as it was: " + e,
                    "Make room for one copy of it in SSP_DATA_DIR and one in SSP_BACKUP_DIR, and check their permissions.");
        }
    }

    private void fillServer() {
        JdbcTemplate store = new JdbcTemplate(withoutTimeLimits());
        transactionsOn(Objects.requireNonNull(store.getDataSource())).executeWithoutResult(transaction -> {
            new StoreLocks(JdbcClient.create(store)).acquire(StoreLocks.Name.SETUP);

            content.loadInto(store, TransactionOperations.withoutTransaction());
        });
    }

    private static TransactionTemplate transactionsOn(DataSource store) {
        return new TransactionTemplate(new JdbcTransactionManager(store));
    }

    // Flyway keeps one transaction idle for as long as another migrates, which the pool's connections do not allow.
    private DataSource withoutTimeLimits() {
        Properties properties = new Properties();
        properties.putAll(pool.getDataSourceProperties());
        properties.setProperty("ApplicationName", "smart-supply-pro migration");
        return new DriverDataSource(
                pool.getJdbcUrl(), pool.getDriverClassName(), properties, pool.getUsername(), pool.getPassword());
    }

    private static void apply(Flyway flyway, boolean mayHaveData) {
        try {
            (mayHaveData ? copyOf(flyway).callbacks(new MigrationProgress()).load() : flyway).migrate();
        } catch (FlywayException e) {
            throw new SetupException(
                    "The migration failed, and the store is as it was: " + e.getMessage(),
                    "Remove the cause and start again, or go on with the version that ran before.");
        }
    }

    private static void refuseNewer(MigrationInfoService state) {
        for (MigrationInfo migration : state.applied()) {
            if (migration.getState() == MigrationState.FUTURE_SUCCESS
                    || migration.getState() == MigrationState.FUTURE_FAILED) {
                throw new SetupException(
                        "A newer version of Smart Supply Pro has migrated this store, to schema "
                                + state.current().getVersion() + ". Nothing was changed.",
                        "Start that version, or restore a backup from before the upgrade into an empty store.");
            }
        }
    }

    private static Flyway on(DataSource store, Flyway flyway) {
        return copyOf(flyway).dataSource(store).load();
    }

    private static FluentConfiguration copyOf(Flyway flyway) {
        return Flyway.configure(flyway.getConfiguration().getClassLoader()).configuration(flyway.getConfiguration());
    }
}
