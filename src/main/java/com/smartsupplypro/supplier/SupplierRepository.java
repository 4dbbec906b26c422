package com.smartsupplypro.supplier;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.entities.EntityTable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
class SupplierRepository extends EntityTable<Supplier> {
    SupplierRepository(JdbcTemplate jdbc, Vendor vendor) {
        super(Supplier.class, "supplier", jdbc, vendor);
    }

    Optional<Supplier> findEvenIfDeleted(long id) {
        return one("id = ?", id);
    }

    Optional<Supplier> find(long id) {
        return one("id = ? and not deleted", id);
    }

    long count() {
        return count("not deleted");
    }

    List<Supplier> withNameContaining(String part) {
        return where(
                "not deleted and search_name " + Select.LIKE + " order by search_name, id",
                Objects.requireNonNull(Select.pattern(part)));
    }

    Map<Long, Supplier> lockAll(Collection<Long> ids) {
        return lockWhere(ids, "not deleted");
    }
}
