package com.smartsupplypro.stock.items;

import com.smartsupplypro.attachments.AttachmentOwner;
import com.smartsupplypro.attachments.AttachmentService;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemMapper;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.fields.FieldBatches;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.fields.FieldValues;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.web.MergeRequest;
import jakarta.persistence.EntityManager;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Folds a duplicate into another item. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class ItemMergeService {

    private final StoreLocks storeLocks;
    private final ItemLocks locks;

    private final ItemMergeValidator validator;
    private final ObjectProvider<ItemMerging> features;
    private final ItemBatches batches;
    private final ItemMapper mapper;
    private final Ledger ledger;
    private final AttachmentService attachments;
    private final ItemEvents events;
    private final FieldBatches fields;
    private final ItemQueries queries;
    private final BusinessCalendar calendar;
    private final EntityManager entities;

    public ItemResponse merge(String id, @Valid MergeRequest request, ExpectedVersion expected) {
        request.checkOtherThan(id);
        storeLocks.acquire(StoreLocks.Name.RECIPES);
        Map<Long, Item> locked = locks.lockAll(List.of(Ids.ITEM.parse(id), Ids.ITEM.parse(request.fromId())));
        Item survivor = Optional.ofNullable(locked.get(Ids.ITEM.parse(id))).orElseThrow(() -> Ids.ITEM.notFound(id));
        Item duplicate = Optional.ofNullable(locked.get(Ids.ITEM.parse(request.fromId())))
                .orElseThrow(() -> Ids.ITEM.notFound(request.fromId()).blaming("fromId", request.fromId()));
        expected.check(survivor.getVersion());
        try {
            fold(duplicate, survivor);
        } catch (BusinessStateException e) {
            throw e.blaming("fromId", request.fromId());
        }
        return queries.get(id);
    }

    private void fold(Item duplicate, Item survivor) {
        validator.check(duplicate, survivor);
        ItemRequest before = mapper.toRequest(survivor);
        ItemRequest after = RecordType.with(
                RecordType.with(before, "codes", validator.checkedCodes(duplicate, survivor)),
                "decimals",
                Math.max(survivor.getDecimals(), duplicate.getDecimals()));
        features.orderedStream().forEach(feature -> feature.merge(duplicate, survivor));
        attachments.moveAll(AttachmentOwner.ITEM, duplicate.getId(), survivor.getId());
        ledger.post(StockDocument.of(new StockLine.Merge(survivor, duplicate)));
        batches.delete(duplicate);
        Map<String, Object> values = FieldValues.combined(survivor.getFields(), duplicate.getFields());
        fields.replace(FieldOwner.ITEM, survivor.getId(), survivor.getFields(), values);
        survivor.describe(RecordType.with(after, "fields", values), calendar.now());
        events.updated(survivor, before);
        events.merged(duplicate, survivor);
        entities.flush();
    }
}
