package com.smartsupplypro.storage.h2;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.h2.api.ErrorCode;
import org.h2.engine.ConnectionInfo;
import org.h2.engine.Constants;
import org.springframework.jdbc.datasource.AbstractDriverBasedDataSource;

/** Connections to an embedded H2 file. The first one repairs what a crash has left, and makes rollbacks safe. */
public final class H2DataSource extends AbstractDriverBasedDataSource {
    // H2Compaction compacts instead. Automatic analysis would wait for other locks inside H2Connection's commit.
    static final String OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;AUTO_COMPACT_FILL_RATE=0;ANALYZE_AUTO=0";

    private final String url;
    private boolean opened;

    public H2DataSource(String url) {
        this.url = url;
    }

    public static String urlIn(Path folder) {
        return "jdbc:h2:file:" + folder.toAbsolutePath().resolve("smart-supply-pro") + OPTIONS;
    }

    public static boolean meansFileInUse(Throwable failure) {
        return failure instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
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
        if (opened) {
            return new H2Connection(url, login);
        }
        new H2Recovery(parse(url).getName() + Constants.SUFFIX_MV_FILE).runIfNeeded();
        H2Connection first = new H2Connection(url, login);
        H2OpenTransactions.endThoseTakenOver(first.store());
        H2UndoLog.install(first.store(), first.transactions());
        opened = true;
        return first;
    }

    private static ConnectionInfo parse(String url) {
        return new ConnectionInfo(url, null, null, null);
    }
}
