package com.smartsupplypro.supplier;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.keys.CodesAndNames;
import com.smartsupplypro.storage.locks.HeldRows;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What other features may ask about suppliers. */
@Component
@RequiredArgsConstructor
public class SupplierDirectory {
    private final JdbcClient jdbc;
    private final Vendor vendor;
    private final HeldRows rows;

    /** Which of these exist. They cannot be deleted until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Set<Long> lock(Collection<Long> ids) {
        return rows.lock("supplier", ids, () -> lockInOrder(ids));
    }

    private Set<Long> lockInOrder(Collection<Long> ids) {
        Set<Long> existing = new HashSet<>();
        for (List<Long> chunk : Chunks.forLookup(ids)) {
            existing.addAll(
                    jdbc.sql("select id from supplier where id = any(?) and not deleted order by id" + vendor.rowLock())
                            .param(chunk.toArray(Long[]::new))
                            .query(Long.class)
                            .list());
        }
        return existing;
    }

    public CodesAndNames lookup() {
        return new CodesAndNames(jdbc, SupplierKeys.CODE, SupplierKeys.NAME);
    }
}
