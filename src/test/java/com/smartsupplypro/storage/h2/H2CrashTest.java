package com.smartsupplypro.storage.h2;

import static com.smartsupplypro.storage.h2.CrashingStore.beginBooking;
import static com.smartsupplypro.storage.h2.CrashingStore.sql;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.storage.h2.CrashingStore.Books;
import com.smartsupplypro.support.Clients;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.ReentrantLock;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.DirectFieldAccessor;

class H2CrashTest {
    private static final int WRITERS = 8;
    private static final int BOOKINGS = Integer.getInteger("bookings", 40);

    private CrashingStore store;

    @BeforeEach
    void createTheStore(@TempDir Path folder) throws SQLException {
        store = new CrashingStore(folder);
    }

    @AfterEach
    void closeTheStore() throws SQLException {
        store.close();
    }

    @Test
    void aCrashAtAnyWriteKeepsEveryAnsweredBookingAndSplitsNone() {
        store.crashAtEveryWrite();

        Clients.atOnce(WRITERS, writer -> {
            try (Connection connection = store.connect()) {
                for (int i = 0; i < BOOKINGS; i++) {
                    store.book(connection);
                    if (i % 3 == 0) {
                        beginBooking(connection);
                        connection.rollback();
                    }
                    if (writer == 0 && i % 10 == 0) {
                        store.file().compact();
                    }
                }
                return writer;
            } catch (SQLException e) {
                throw new AssertionError(e);
            }
        });

        store.assertEveryCrashLeftWholeBooks(BOOKINGS);
    }

    @Test
    void aCommitWaitsForTheSaveThatIsUnderWay() throws Exception {
        beginBooking(store.owner());
        ReentrantLock saving = (ReentrantLock) H2Internals.savingLockOf(store.saves());
        FutureTask<Boolean> commit = new FutureTask<>(() -> {
            store.owner().commit();
            return true;
        });

        saving.lock();
        try (Connection reader = store.connect()) {
            new Thread(commit).start();
            await().until(() -> saving.hasQueuedThreads() || commit.isDone());
            assertThat(sql(reader).queryForObject("select quantity from item", Long.class))
                    .isZero();
        } finally {
            saving.unlock();
        }

        assertThat(commit.get()).isTrue();
    }

    @Test
    void aCrashInTheFirstSaveAfterACleanStopLosesNothing() throws SQLException {
        store.book(100);
        store.crashAtEveryWrite();

        for (int i = 0; i < 5; i++) {
            store.restartLongAfter();
            store.book(2);
        }

        store.assertEveryCrashLeftWholeBooks(20);
    }

    @Test
    void savesThatAreNotSyncedYetDoNotOverwriteTheSyncedOne() throws SQLException {
        store.book(100);
        store.crashAtEveryWrite();

        for (int i = 0; i < 12; i++) {
            beginBooking(store.owner());
            store.owner().commit();
            store.saves().commit();
        }

        store.assertEveryCrashLeftWholeBooks(24);
    }

    @Test
    void aCrashWhileTheFileShrinksLosesNothing() throws Exception {
        sql(store.owner()).execute("create table note (id int primary key, text varchar)");
        for (int part = 0; part < 8; part++) {
            sql(store.owner())
                    .update("insert into note select x + ?, space(2000) from system_range(1, 100)", part * 100);
            store.book(10);
        }
        sql(store.owner()).update("delete from note where id < 600");
        store.book(1);
        int swollen = store.content().length;
        store.crashAtEveryWrite();

        store.idle(20);

        assertThat(store.content().length).isLessThan(swollen * 2 / 3);
        store.assertEveryCrashLeftWholeBooks(5);
    }

    @Test
    void aCrashWhileLeakedPagesAreReleasedLosesNothing() throws Exception {
        sql(store.owner()).execute("create table queue (id int primary key, text varchar)");
        for (int round = 0; round < 12; round++) {
            sql(store.owner()).update("insert into queue select x, space(2000) from system_range(1, 100)");
            store.book(5);
            sql(store.owner()).update("delete from queue");
            store.file().sync();
            store.book(5);
        }
        int swollen = store.content().length;
        store.crashAtEveryWrite();

        store.idle(20);

        assertThat(store.content().length).isLessThan(swollen / 2);
        store.assertEveryCrashLeftWholeBooks(5);
    }

    @Test
    void aSecondCrashDuringRecoveryLosesNothing() throws Exception {
        store.book(100);
        beginBooking(store.owner());
        store.saves().commit();
        byte[] remains = store.content();
        store.crashAtEveryWrite();

        store.restartFrom(remains);
        store.book(2);

        assertThat(store.booksIn(store.content())).isEqualTo(new Books(102, 102, 102));
        store.assertEveryCrashLeftWholeBooks(5);
    }

    @Test
    void anOpenTransactionThatWasSavedWithoutItsUndoRecordsIsUndone() throws Exception {
        store.book(1);
        beginBooking(store.owner());
        openUndoLog().clear();
        store.saves().commit();

        assertThat(store.booksIn(store.content())).isEqualTo(new Books(1, 1, 1));
    }

    // H2 writes the record before it has the row, and takes it back when another writer was quicker.
    @Test
    void theUndoRecordOfAWriterWhoLostTheRowUndoesNothing() throws Exception {
        store.book(1);
        beginBooking(store.owner());
        MVMap<Object, Object> log = openUndoLog();
        Object firstKey = log.firstKey();
        Object itemAtOne = log.get(firstKey);
        store.owner().rollback();
        store.book(2);
        log.put(firstKey, itemAtOne);
        store.saves().commit();
        byte[] remains = store.content();
        log.clear();

        assertThat(store.booksIn(remains)).isEqualTo(new Books(3, 3, 3));
    }

    @Test
    void aCommitThatIsSavedHalfwayIsFinished() throws Exception {
        store.book(1);
        sql(store.owner()).update("update item set quantity = 2000");
        sql(store.owner()).update("insert into entry (id) select x from system_range(2, 2000)");
        store.file().sync();
        new DirectFieldAccessor(store.saves()).setPropertyValue("autoCommitMemory", 50_000);
        store.crashAtEveryWrite();

        store.owner().commit();
        store.file().sync();

        store.assertEveryCrashLeftWholeBooks(10);
    }

    // Waiting writers build on a commit from its first moment. The file knows of it only from its first write.
    @Test
    void aSaveThatIsDueDoesNotFallIntoTheStartOfACommit() {
        MVStore saves = store.saves();
        store.crashAtEveryWrite();

        Clients.atOnce(WRITERS, writer -> {
            try (Connection connection = store.connect()) {
                for (int i = 0; i < BOOKINGS / 2; i++) {
                    beginBooking(connection);
                    saves.registerUnsavedMemory(saves.getAutoCommitMemory() + 1);
                    connection.commit();
                }
                return writer;
            } catch (SQLException e) {
                throw new AssertionError(e);
            }
        });
        store.file().sync();

        store.assertEveryCrashLeftWholeBooks(BOOKINGS);
    }

    private MVMap<Object, Object> openUndoLog() {
        return store.saves().getMapNames().stream()
                .filter(name -> name.startsWith("undoLog."))
                .map(name -> store.saves().openMap(name))
                .filter(log -> !log.isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
