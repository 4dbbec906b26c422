package com.smartsupplypro.supplier;

import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.storage.UniqueField;
import com.smartsupplypro.storage.UniqueValues;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class SupplierValidator {
    static final UniqueField<SupplierRequest> NAME =
            new UniqueField<>("supplier", "name_key", SupplierRequest::name, DuplicateResourceException::supplierName);
    static final UniqueField<SupplierRequest> CODE =
            new UniqueField<>("supplier", "code_key", SupplierRequest::code, DuplicateResourceException::supplierCode);

    private final JdbcClient jdbc;
    private final ObjectProvider<SupplierDeletionCheck> deletionChecks;

    UniqueValues<SupplierRequest> uniqueValues(List<SupplierRequest> requests) {
        return new UniqueValues<>(jdbc, List.of(NAME, CODE), requests);
    }

    void checkDeletion(Supplier supplier) {
        deletionChecks.orderedStream().forEach(check -> check.checkSupplierDeletion(supplier.getId()));
    }
}
