package com.smartsupplypro.storage.h2;

import static com.smartsupplypro.storage.h2.CrashingStore.beginBooking;
import static com.smartsupplypro.storage.h2.CrashingStore.sql;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.h2.CrashingStore.Books;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.h2.api.Trigger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class H2RollbackTest {
    private static final AtomicReference<FutureTask<?>> MEANWHILE = new AtomicReference<>();

    // H2 undoes a failed statement as it does a savepoint. Each open transaction has an undo log of its own.
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 5"})
    void aRollbackLeavesTheNextWritersBookingAlone(boolean toASavepoint, int othersOpen, @TempDir Path folder)
            throws Exception {
        try (CrashingStore store = new CrashingStore(folder);
                Connection next = store.connect()) {
            Connection refused = store.owner();
            sql(refused)
                    .execute("create trigger pause after update, rollback on item for each row call '%s'"
                            .formatted(AfterTheRowIsRestored.class.getName()));
            Connection[] others = new Connection[othersOpen];
            for (int i = 0; i < othersOpen; i++) {
                others[i] = store.connect();
                others[i].setAutoCommit(false);
                sql(others[i]).update("insert into entry (id) values (?)", -1 - i);
            }
            refused.setAutoCommit(false);
            Savepoint start = refused.setSavepoint();
            beginBooking(refused);
            MEANWHILE.set(new FutureTask<>(() -> {
                store.book(next);
                return true;
            }));

            if (toASavepoint) {
                refused.rollback(start);
            } else {
                refused.rollback();
            }

            for (Connection other : others) {
                other.close();
            }
            store.file().sync();
            assertThat(store.booksIn(store.content())).isEqualTo(new Books(1, 1, 1));
        }
    }

    public static class AfterTheRowIsRestored implements Trigger {
        @Override
        public void fire(Connection connection, Object[] before, Object[] after) throws SQLException {
            FutureTask<?> work = MEANWHILE.getAndSet(null);
            if (work != null) {
                new Thread(work).start();
                try {
                    work.get(1, TimeUnit.MINUTES);
                } catch (Exception e) {
                    throw new SQLException(e);
                }
            }
        }
    }
}
