package com.smartsupplypro.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.h2.engine.ConnectionInfo;
import org.h2.engine.Constants;
import org.springframework.jdbc.datasource.AbstractDriverBasedDataSource;

/** Connections to an embedded H2 file. The first one repairs what a crash has left, and makes rollbacks safe. */
final class H2DataSource extends AbstractDriverBasedDataSource {
    private final String url;
    private boolean opened;

    H2DataSource(String url) {
        this.url = url;
    }

    static boolean serves(String url) {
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
