package com.smartsupplypro.support;

import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.function.Uncheck;
import org.springframework.jdbc.core.JdbcTemplate;

/** Empty stores of either kind, as the settings that select them. */
public final class Databases {
    private static final AtomicInteger CREATED = new AtomicInteger();
    private static EmbeddedPostgres postgres;

    private Databases() {}

    /** The build runs the tests tagged "database" twice, and names the kind in a system property. */
    public static Map<String, String> ofThisRun() {
        return "postgresql".equals(System.getProperty("database")) ? postgresql() : h2();
    }

    public static Map<String, String> named(String kind) {
        return kind.equals("h2") ? h2() : postgresql();
    }

    public static Map<String, String> h2() {
        return Map.of("ssp.data-dir", newFolder());
    }

    private static String newFolder() {
        return Uncheck.get(() -> Files.createTempDirectory(Files.createDirectories(Path.of("target/stores")), "store-"))
                .toAbsolutePath()
                .toString();
    }

    public static synchronized Map<String, String> postgresql() {
        if (postgres == null) {
            // Tests fill and empty the same tables, so statistics from one would give the next a chance plan.
            postgres = Uncheck.get(
                    () -> server().setServerConfig("autovacuum", "off").start());
        }
        String name = "store" + CREATED.incrementAndGet();
        new JdbcTemplate(postgres.getPostgresDatabase()).execute("create database " + name);
        return at(postgres.getPort(), name);
    }

    public static EmbeddedPostgres.Builder server() {
        EmbeddedPostgres.Builder server = EmbeddedPostgres.builder();
        InstalledPostgres.find().ifPresent(server::setPgBinaryResolver);
        // Debian's default folder for sockets belongs to its own service.
        return server.setServerConfig("unix_socket_directories", "")
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("encoding", "UTF8")
                .setPGStartupWait(Duration.ofSeconds(60));
    }

    public static Map<String, String> at(int port, String name) {
        return Map.of(
                "spring.datasource.url",
                "jdbc:postgresql://127.0.0.1:" + port + "/" + name,
                "spring.datasource.username",
                "postgres",
                "ssp.backup.dir",
                newFolder());
    }

    /** A connection that has none of the service's settings. */
    public static Connection connectBeside(HikariDataSource pool) throws SQLException {
        return DriverManager.getConnection(pool.getJdbcUrl(), pool.getUsername(), "");
    }
}
