package com.smartsupplypro.storage.h2;

import com.smartsupplypro.storage.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javax.sql.DataSource;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.SystemUtils;
import org.h2.api.ErrorCode;
import org.h2.engine.ConnectionInfo;
import org.h2.engine.Constants;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDriverBasedDataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Connections to an embedded H2 file. The first one repairs what a crash has left, and makes rollbacks safe. */
@RequiredArgsConstructor
public final class H2DataSource extends AbstractDriverBasedDataSource {
    // H2Compaction compacts instead. Automatic analysis would wait for other locks inside H2Connection's commit.
    static final String OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;AUTO_COMPACT_FILL_RATE=0;ANALYZE_AUTO=0";

    private final String url;
    private final AtomicLong commits = new AtomicLong();
    private @Nullable MVStore opened;

    public static String urlIn(Path folder) {
        return "jdbc:h2:file:" + folder.toAbsolutePath().normalize().resolve("smart-supply-pro") + OPTIONS;
    }

    public static boolean meansFileInUse(Throwable failure) {
        return failure instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
    }

    /** Gives the way back. H2's SET statement would also throw away every prepared query. */
    public static Runnable limitLockWaits(Connection connection, int millis) throws SQLException {
        if (!(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
            return () -> {};
        }
        int before = session.getLockTimeout();
        session.setLockTimeout(millis);
        return () -> session.setLockTimeout(before);
    }

    public static boolean serves(String url) {
        if (!url.startsWith("jdbc:h2:")) {
            return false;
        }
        ConnectionInfo database = parse(url);
        return database.isPersistent() && !database.isRemote();
    }

    @Override
    protected synchronized Connection getConnectionFromDriver(Properties login) throws SQLException {
        if (opened != null) {
            if (opened.getPanicException() != null || opened.isClosed()) {
                // H2 would open the file again, without the repair below.
                throw new SQLNonTransientConnectionException(
                        "The H2 file could not be written, and is closed", opened.getPanicException());
            }
            return new H2Connection(url, login, commits);
        }
        new H2Recovery(fileName()).runIfNeeded();
        H2Connection first = new H2Connection(url, login, commits);
        H2OpenTransactions.endThoseTakenOver(first.store());
        H2UndoLog.install(first.store(), first.transactions());
        opened = first.store();
        return first;
    }

    /** No connection may be open. */
    public synchronized void copyTo(Path copy) throws IOException {
        try (H2ClosedFile original = new H2ClosedFile(Path.of(fileName()))) {
            WholeFiles.write(copy, original::copyTo);
        }
    }

    /** Makes the change in a copy, which then takes the file's place. No connection may be open. */
    public synchronized void changeWhole(Consumer<DataSource> change) throws IOException {
        String draftName = parse(url).getName() + "-draft";
        String options = url.contains(";") ? url.substring(url.indexOf(';')) : "";
        DataSource draft = new DriverManagerDataSource(
                "jdbc:h2:file:" + draftName + options,
                Objects.toString(getUsername(), ""),
                Objects.toString(getPassword(), ""));
        Path file = Path.of(fileName());
        opened = null;
        try (H2ClosedFile original = new H2ClosedFile(file)) {
            WholeFiles.write(file, Path.of(draftName + Constants.SUFFIX_MV_FILE), copy -> {
                original.copyTo(copy);
                try (Connection keptOpen = draft.getConnection();
                        Statement statement = keptOpen.createStatement()) {
                    change.accept(draft);
                    // Closing would swallow a failure to write.
                    statement.execute("checkpoint sync");
                } catch (SQLException e) {
                    throw new IOException(e);
                }
                if (SystemUtils.IS_OS_WINDOWS) {
                    // It cannot replace an open file.
                    original.close();
                }
            });
        }
    }

    private String fileName() {
        return parse(url).getName() + Constants.SUFFIX_MV_FILE;
    }

    private static ConnectionInfo parse(String url) {
        return new ConnectionInfo(url, null, null, null);
    }
}
