package com.smartsupplypro.supplier;

import com.smartsupplypro.fields.FieldHolder;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class SupplierFields implements FieldHolder {
    private final SupplierBatches batches;

    @Override
    public FieldOwner owner() {
        return FieldOwner.SUPPLIER;
    }

    @Override
    public void clear(String key, List<Long> ids) {
        SupplierRequest request = FieldHolder.clearing(key, SupplierRequest.class);
        SupplierBatches.SupplierBatch batch = batches.open(List.of(request), ids);
        ids.forEach(
                id -> batch.update(Ids.SUPPLIER.format(id), request, new NamedFields(Set.of()), ExpectedVersion.ANY));
        batch.write();
    }
}
