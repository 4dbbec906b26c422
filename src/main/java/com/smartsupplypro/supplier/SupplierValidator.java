package com.smartsupplypro.supplier;

import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.storage.keys.SimilarNames;
import com.smartsupplypro.storage.keys.UniqueField;
import com.smartsupplypro.storage.keys.UniqueKeys;
import com.smartsupplypro.storage.keys.UniqueValues;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class SupplierValidator {
    private static final UniqueField<SupplierRequest> NAME =
            new UniqueField<>(SupplierKeys.NAME, SupplierRequest::name, DuplicateResourceException::supplierName);
    private static final UniqueField<SupplierRequest> CODE =
            new UniqueField<>(SupplierKeys.CODE, SupplierRequest::code, DuplicateResourceException::supplierCode);

    private final UniqueKeys keys;
    private final SimilarNames similar;
    private final ObjectProvider<SupplierDeletionCheck> deletionChecks;

    UniqueValues<SupplierRequest> uniqueValues(List<SupplierRequest> requests) {
        return keys.wantedBy(requests, List.of(NAME, CODE));
    }

    /** {@code former} is null for a new supplier. */
    void warnOfSimilar(SupplierRequest request, @Nullable String former) {
        similar.warnOf("supplier", request.name(), former);
    }

    void checkDeletion(Supplier supplier) {
        deletionChecks.orderedStream().forEach(check -> check.checkSupplierDeletion(supplier.getId()));
    }
}
