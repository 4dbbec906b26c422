package com.smartsupplypro.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FilePath;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** One item and its entries in an H2 file. A copy is restarted and checked at every write. */
final class CrashingStore implements AutoCloseable {
    private static final String OPTIONS = H2DataSource.OPTIONS + ";LOCK_TIMEOUT=600000;MAX_COMPACT_TIME=0";

    private final Path folder;
    private final AtomicLong answered = new AtomicLong();
    private final AtomicLong crashes = new AtomicLong();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private H2DataSource source;
    private H2Connection owner;
    private H2File file;

    record Books(long quantity, long entries, long indexed) {}

    CrashingStore(Path folder) throws SQLException {
        this.folder = folder;
        FilePath.register(new WatchedFiles());
        start();
        sql(owner).execute("""
                create table item (id int primary key, quantity bigint);
                insert into item values (1, 0);
                create table entry (id bigint primary key, scattered uuid default random_uuid() unique)""");
        file.sync();
    }

    private void start() throws SQLException {
        source = new H2DataSource("jdbc:h2:watched:" + folder.resolve("live") + OPTIONS);
        owner = (H2Connection) source.getConnection();
        file = new H2File(source);
        // Dead space is reused at once, as it is when saves are seconds apart.
        saves().setRetentionTime(0);
    }

    private void stop() throws SQLException {
        file.close();
        owner.close();
    }

    /** The first save then finds all dead space old enough to reuse. */
    void restartLongAfter() throws SQLException {
        stop();
        try (MVStore later = new MVStore.Builder()
                .fileName("watched:" + folder.resolve("live.mv.db"))
                .autoCommitDisabled()
                .open()) {
            later.setRetentionTime(0);
            later.setVersionsToKeep(0);
            later.setStoreVersion(later.getStoreVersion() + 1);
        }
        start();
    }

    void restartFrom(byte[] remains) throws SQLException, IOException {
        stop();
        Files.write(folder.resolve("live.mv.db"), remains);
        start();
    }

    H2Connection owner() {
        return owner;
    }

    Connection connect() throws SQLException {
        return source.getConnection();
    }

    H2File file() {
        return file;
    }

    MVStore saves() {
        return owner.store();
    }

    byte[] content() throws IOException {
        return Files.readAllBytes(folder.resolve("live.mv.db"));
    }

    static long beginBooking(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        JdbcTemplate sql = sql(connection);
        long quantity = sql.queryForObject("select quantity + 1 from item where id = 1 for update", Long.class);
        sql.update("update item set quantity = ? where id = 1", quantity);
        sql.update("insert into entry (id) values (?)", quantity);
        return quantity;
    }

    void book(Connection connection) throws SQLException {
        long quantity = beginBooking(connection);
        connection.commit();
        file.sync();
        answered.accumulateAndGet(quantity, Math::max);
    }

    void book(int times) throws SQLException {
        for (int i = 0; i < times; i++) {
            book(owner);
        }
    }

    void idle(int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            file.compact();
        }
    }

    void crashAtEveryWrite() {
        WatchedFiles.onRemains = remains -> {
            long promised = answered.get();
            try {
                Books books = booksIn(remains);
                if (books.quantity() < promised
                        || books.entries() != books.quantity()
                        || books.indexed() != books.quantity()) {
                    faults.add(promised + " answered, but " + books);
                }
            } catch (SQLException | IOException | RuntimeException | AssertionError e) {
                faults.add(ExceptionUtils.getStackTrace(e));
            }
            crashes.incrementAndGet();
        };
    }

    void assertEveryCrashLeftWholeBooks(int leastCrashes) {
        assertThat(faults).isEmpty();
        assertThat(crashes).hasValueGreaterThanOrEqualTo(leastCrashes);
    }

    synchronized Books booksIn(byte[] remains) throws IOException, SQLException {
        Files.write(folder.resolve("left.mv.db"), remains);
        try (Connection restarted =
                new H2DataSource("jdbc:h2:file:" + folder.resolve("left") + OPTIONS).getConnection()) {
            return sql(restarted)
                    .queryForObject("""
                    select quantity, (select count(*) from entry where id > 0), (select count(scattered) from entry
                        where scattered >= '00000000-0000-0000-0000-000000000000')
                    from item""", (row, n) -> new Books(row.getLong(1), row.getLong(2), row.getLong(3)));
        }
    }

    static JdbcTemplate sql(Connection connection) {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, false));
    }

    @Override
    public void close() throws SQLException {
        WatchedFiles.onRemains = remains -> {};
        stop();
    }
}
