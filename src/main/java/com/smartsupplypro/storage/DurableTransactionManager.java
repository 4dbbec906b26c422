package com.smartsupplypro.storage;

import com.smartsupplypro.storage.h2.H2File;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** A commit returns only once it is on the disk. PostgreSQL sees to that itself; H2 has to be asked. */
class DurableTransactionManager extends JpaTransactionManager {
    private final transient H2File file;

    DurableTransactionManager(EntityManagerFactory entityManagers, H2File file) {
        super(entityManagers);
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
