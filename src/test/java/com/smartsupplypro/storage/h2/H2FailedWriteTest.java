package com.smartsupplypro.storage.h2;

import static com.smartsupplypro.storage.h2.CrashingStore.beginBooking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2FailedWriteTest {
    @Test
    void nothingReachesAStoreThatFailedToWrite(@TempDir Path folder) throws Exception {
        try (CrashingStore store = new CrashingStore(folder);
                Connection writer = store.connect();
                PreparedStatement read = writer.prepareStatement("select * from item")) {
            writer.setAutoCommit(false);
            beginBooking(writer);
            MVStore file = writer.unwrap(H2Connection.class).store();
            assertThatThrownBy(() -> file.panic(new IOException("No space left")));

            for (ThrowingCallable use :
                    List.<ThrowingCallable>of(read::executeQuery, writer::commit, writer::rollback)) {
                assertThatThrownBy(use)
                        .hasRootCauseMessage("No space left")
                        .isInstanceOfSatisfying(
                                SQLException.class,
                                refusal -> assertThat(refusal.getErrorCode()).isEqualTo(ErrorCode.DATABASE_IS_CLOSED));
            }
            assertThat(writer.isValid(1)).isFalse();
        }
    }
}
