package com.smartsupplypro.supplier;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.keys.CodesAndNames;
import com.smartsupplypro.storage.locks.HeldRows;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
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

    private final HeldRows rows;

    /** Which of these exist. They cannot be deleted until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Set<Long> lock(Collection<Long> ids) {
        return rows.lockOnly("supplier", ids, "not deleted");
    }

    /** Of a deleted one too. */
    public Optional<String> nameOf(long id) {
        return new Select(jdbc, "name", "supplier").where("id = ?", id).one((row, n) -> row.getString(1));
    }

    public CodesAndNames lookup() {
        return new CodesAndNames(jdbc, SupplierKeys.CODE, SupplierKeys.NAME, codes -> Map.of());
    }

    public boolean isEmpty() {
        return !new Select(jdbc, "id", "supplier").where("not deleted").exists();
    }
}
