package com.smartsupplypro.supplier;

import com.smartsupplypro.fields.FieldDirectory;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.keys.CodesAndNames;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.validation.Texts;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
    private final FieldDirectory fields;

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

    /** The suppliers with one of these, whatever spaces and punctuation either has. */
    public List<Long> withTaxId(Collection<String> taxIds) {
        Set<String> wanted =
                taxIds.stream().map(Texts::spelling).filter(id -> !id.isEmpty()).collect(Collectors.toSet());
        return new Select(jdbc, "id, tax_id", "supplier")
                        .where("tax_id is not null and not deleted")
                        .list("order by id", (row, n) -> Map.entry(row.getLong(1), row.getString(2)))
                        .stream()
                        .filter(supplier -> wanted.contains(Texts.spelling(supplier.getValue())))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    /** Whether a supplier has all of these values in its own fields. */
    Predicate<Long> withValues(Map<String, String> wanted) {
        return wanted.isEmpty()
                ? id -> true
                : Set.copyOf(fields.narrow(new Select(jdbc, "id", "supplier"), "id", FieldOwner.SUPPLIER, wanted)
                        .list("", (row, n) -> row.getLong(1)))::contains;
    }

    public boolean isEmpty() {
        return !new Select(jdbc, "id", "supplier").where("not deleted").exists();
    }
}
