package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A copy of the open file is what {@code kill -9} would leave at that moment. */
class H2CrashTest {
    private static final String OPTIONS = StorageConfiguration.H2_OPTIONS + ";LOCK_TIMEOUT=600000;MAX_COMPACT_TIME=0";
    private static final int WRITERS = 8;
    private static final int BOOKINGS = Integer.getInteger("bookings", 60);

    @TempDir
    Path folder;

    private H2DataSource live;
    private H2Connection owner;

    private record Books(long quantity, long entries, long indexed) {}

    @BeforeEach
    void createTheStore() throws SQLException {
        FilePath.register(new WatchedFiles());
        live = new H2DataSource("jdbc:h2:watched:" + folder.resolve("live") + OPTIONS);
        owner = (H2Connection) live.getConnection();
        sql(owner).execute("""
                create table item (id int primary key, quantity bigint);
                insert into item values (1, 0);
                create table entry (id bigint primary key, scattered uuid default random_uuid() unique)""");
    }

    @AfterEach
    void closeTheStore() throws SQLException {
        WatchedFiles.atEachMoment = () -> {};
        owner.close();
    }

    @Test
    void aCrashAtAnyWriteKeepsEveryAnsweredBookingAndSplitsNone() throws SQLException {
        H2File file = new H2File(live);
        file.sync();
        AtomicLong answered = new AtomicLong();
        AtomicLong crashes = new AtomicLong();
        List<String> faults = new CopyOnWriteArrayList<>();
        WatchedFiles.atEachMoment = () -> {
            long promised = answered.get();
            try {
                Books books = afterACrash();
                if (books.quantity() < promised
                        || books.entries() != books.quantity()
                        || books.indexed() != books.quantity()) {
                    faults.add(promised + " answered, but " + books);
                }
            } catch (SQLException | IOException | RuntimeException e) {
                faults.add(e.toString());
            }
            crashes.incrementAndGet();
        };

        Clients.atOnce(WRITERS, writer -> {
            try (Connection connection = live.getConnection()) {
                for (int i = 0; i < BOOKINGS; i++) {
                    long quantity = book(connection);
                    connection.commit();
                    file.sync();
                    answered.accumulateAndGet(quantity, Math::max);
                    if (writer == 0 && i % 10 == 0) {
                        file.compact();
                    }
                }
                return writer;
            } catch (SQLException e) {
                throw new AssertionError(e);
            }
        });
        IntStream.range(0, 10).forEach(idleTick -> file.compact());

        assertThat(faults).isEmpty();
        assertThat(crashes).hasValueGreaterThan(BOOKINGS);
    }

    @Test
    void anOpenTransactionThatWasSavedWithoutItsUndoRecordsIsUndone() throws Exception {
        book(owner);
        owner.commit();
        book(owner);
        MVStore store = owner.store();
        store.getMapNames().stream()
                .filter(name -> name.startsWith("undoLog."))
                .forEach(name -> store.openMap(name).clear());
        store.commit();

        assertThat(afterACrash()).isEqualTo(new Books(1, 1, 1));
    }

    private static long book(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        JdbcTemplate sql = sql(connection);
        long quantity = sql.queryForObject("select quantity + 1 from item where id = 1 for update", Long.class);
        sql.update("update item set quantity = ? where id = 1", quantity);
        sql.update("insert into entry (id) values (?)", quantity);
        return quantity;
    }

    private synchronized Books afterACrash() throws IOException, SQLException {
        Files.copy(folder.resolve("live.mv.db"), folder.resolve("left.mv.db"), StandardCopyOption.REPLACE_EXISTING);
        try (Connection restarted =
                new H2DataSource("jdbc:h2:file:" + folder.resolve("left") + OPTIONS).getConnection()) {
            return sql(restarted)
                    .queryForObject("""
                    select quantity, (select count(*) from entry where id > 0), (select count(scattered) from entry
                        where scattered >= '00000000-0000-0000-0000-000000000000')
                    from item""", (row, n) -> new Books(row.getLong(1), row.getLong(2), row.getLong(3)));
        }
    }

    private static JdbcTemplate sql(Connection connection) {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, false));
    }
}
