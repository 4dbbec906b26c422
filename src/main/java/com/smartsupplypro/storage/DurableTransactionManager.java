package com.smartsupplypro.storage;

import com.smartsupplypro.storage.h2.H2File;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** A commit returns only once it is on the disk. PostgreSQL sees to that itself; H2 has to be asked. */
class DurableTransactionManager extends JpaTransactionManager {
    private final transient H2File file;

    DurableTransactionManager(EntityManagerFactory entities, H2File file) {
        super(entities);
        this.file = file;
    }

    /** Hibernate would flush only after {@link BeforeCommit} has taken its locks of the whole store. */
    @Override
    protected void prepareForCommit(DefaultTransactionStatus status) {
        if (status.isNewTransaction() && !status.isReadOnly()) {
            status.flush();
        }
    }

    @Override
    protected void doCommit(DefaultTransactionStatus status) {
        super.doCommit(status);
        if (!status.isReadOnly()) {
            file.sync();
        }
    }
}
