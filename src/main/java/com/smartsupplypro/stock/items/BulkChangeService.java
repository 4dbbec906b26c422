package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import jakarta.persistence.EntityManager;
import jakarta.validation.Valid;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class BulkChangeService {
    static final int ITEMS_AT_ONCE = 2000;

    private final ItemDirectory directory;
    private final ItemBatches batches;
    private final BulkChangeValidator validator;
    private final BulkChangeMapper mapper;
    private final EntityManager entities;

    public BulkChange.BulkResult apply(@Valid BulkChange change, NamedFields named, Permissions permissions) {
        directory.reserve(change.itemIds().stream().map(Ids.ITEM::parse).toList());
        validator.check(change, named);
        ItemRequest request = mapper.toRequest(change.set());
        AtomicInteger updated = new AtomicInteger();
        for (List<String> ids : Chunks.of(change.itemIds().stream().distinct().toList(), ITEMS_AT_ONCE)) {
            batches.edit(
                    List.of(request),
                    ids.stream().map(Ids.ITEM::parse).toList(),
                    permissions,
                    batch -> ids.forEach(id -> {
                        try {
                            updated.addAndGet(
                                    batch.update(id, request, named, ExpectedVersion.ANY)
                                                    .any()
                                            ? 1
                                            : 0);
                        } catch (DomainException e) {
                            throw validator.aboutItem(
                                    e, batch.get(id), change.itemIds().indexOf(id));
                        }
                    }));
            entities.clear();
        }
        return new BulkChange.BulkResult(updated.get());
    }
}
