package com.smartsupplypro.storage;

import com.smartsupplypro.storage.h2.H2File;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** A commit returns only once it is on the disk. PostgreSQL sees to that itself; H2 has to be asked. */
class DurableTransactionManager extends JdbcTransactionManager {
    private final transient H2File file;

    DurableTransactionManager(DataSource pool, H2File file) {
        super(pool);
        this.file = file;
    }

    @Override
    protected void doCommit(DefaultTransactionStatus status) {
        super.doCommit(status);
        if (!status.isReadOnly()) {
            file.sync();
        }
    }
}
