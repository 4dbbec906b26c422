package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.fields.FieldHolder;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ItemFields implements FieldHolder {
    private final ItemDirectory directory;
    private final ItemBatches batches;
    private final EntityManager entities;

    @Override
    public FieldOwner owner() {
        return FieldOwner.ITEM;
    }

    @Override
    public void clear(String key, List<Long> ids) {
        ItemRequest request = FieldHolder.clearing(key, ItemRequest.class);
        directory.reserve(ids);
        for (List<Long> some : Chunks.of(ids, BulkChangeService.ITEMS_AT_ONCE)) {
            batches.edit(
                    List.of(request),
                    some,
                    Permissions.NONE,
                    batch -> some.forEach(id -> batch.update(
                            Ids.ITEM.format(id), request, new NamedFields(Set.of()), ExpectedVersion.ANY)));
            entities.clear();
        }
    }
}
