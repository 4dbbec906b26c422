package com.smartsupplypro.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Databases;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;

/** The benchmark's named stores of one kind, all under one folder. */
final class Stores implements AutoCloseable {
    private final Path folder;
    private final EmbeddedPostgres postgres;

    Stores(String kind, Path parent) throws IOException {
        folder = Files.createDirectories(parent.resolve(kind)).toAbsolutePath();
        // The library turns syncing off, which would not be the durability that is promised.
        postgres = kind.equals("h2")
                ? null
                : Databases.server()
                        .setDataDirectory(folder.resolve("data"))
                        .setCleanDataDirectory(false)
                        .setServerConfig("synchronous_commit", "on")
                        .setServerConfig("fsync", "on")
                        .start();
        if (postgres != null) {
            assertThat(administration().queryForObject("show fsync", String.class))
                    .isEqualTo("on");
        }
    }

    boolean areH2() {
        return postgres == null;
    }

    boolean isLoaded(String name) {
        return Files.exists(folder.resolve(name + ".loaded"));
    }

    void markLoaded(String name) throws IOException {
        Files.createFile(folder.resolve(name + ".loaded"));
    }

    /** A store of this name, which is empty or else a copy. */
    Map<String, String> create(String name, String original) throws IOException {
        if (areH2()) {
            Files.deleteIfExists(file(name));
            Files.createDirectories(file(name).getParent());
            if (original != null) {
                Files.copy(file(original), file(name));
            }
            return Map.of("ssp.data-dir", file(name).getParent().toString());
        }
        administration().execute("drop database if exists " + name + " with (force)");
        administration().execute("create database " + name + (original == null ? "" : " template " + original));
        return Databases.at(postgres.getPort(), name);
    }

    /** H2's file can be open in one process only, so no node may be running on it. */
    Connection connect(String name) throws SQLException {
        return areH2()
                ? DriverManager.getConnection(
                        "jdbc:h2:file:" + folder.resolve(name).resolve("smart-supply-pro")
                                + ";CACHE_SIZE=131072;LOCK_TIMEOUT=60000",
                        "sa",
                        "")
                : DriverManager.getConnection(postgres.getJdbcUrl("postgres", name) + "&reWriteBatchedInserts=true");
    }

    /** Does what autovacuum would, within minutes. */
    void settle(String name) throws SQLException {
        if (!areH2()) {
            compact(name);
        }
    }

    /** No node may be running on it. */
    void compact(String name) throws SQLException {
        try (Connection store = connect(name);
                Statement statement = store.createStatement()) {
            statement.execute(areH2() ? "shutdown compact" : "vacuum analyze");
        }
    }

    long megabytes(String name) throws IOException {
        return Files.size(file(name)) >> 20;
    }

    @Override
    public void close() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    private Path file(String name) {
        return folder.resolve(name).resolve("smart-supply-pro.mv.db");
    }

    private JdbcTemplate administration() {
        return new JdbcTemplate(postgres.getPostgresDatabase());
    }
}
