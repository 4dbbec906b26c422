package com.smartsupplypro.inventory;

import com.smartsupplypro.inventory.books.Booking;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.Movement;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemLocks;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class ItemService {
    private final ItemLocks items;
    private final ItemEditor editor;
    private final ItemValidator validator;
    private final ItemQueries queries;
    private final Ledger ledger;
    private final BusinessCalendar calendar;
    private final ItemNews news;

    public ItemResponse create(@Valid ItemRequest request) {
        ItemEditor.Batch batch = editor.open(List.of(request), List.of(), Revalue.NO);
        long id = batch.create(request);
        batch.write();
        return queries.get(Ids.ITEM.format(id));
    }

    /** Only the named fields of the request count, and the editor checks them together with the stored ones. */
    ItemResponse update(String id, ItemRequest request, NamedFields named, ExpectedVersion expected, Revalue revalue) {
        SameId.check(id, request.id());
        ItemEditor.Batch batch = editor.open(List.of(request), List.of(Ids.ITEM.parse(id)), revalue);
        batch.update(id, request, named, expected, Reason.MANUAL_UPDATE);
        batch.write();
        return queries.get(id);
    }

    public ItemResponse change(String id, String field, Object value, ExpectedVersion expected) {
        ItemRequest request = (ItemRequest) RecordType.of(ItemRequest.class).create(Map.of(field, value));
        return update(id, request, new NamedFields(Set.of(field)), expected, Revalue.NO);
    }

    ItemResponse move(String id, QuantityChange change, ExpectedVersion expected) {
        Item item = items.lock(id);
        expected.check(item.getVersion());
        change.checkDecimals(item.getDecimals());
        Booking booking = ledger.open(1);
        booking.move(
                item, Movement.of(change.delta(), change.reason(), change.unitCost(), change.placement()), "delta");
        booking.write();
        return queries.get(id);
    }

    void delete(String id, ExpectedVersion expected) {
        Item item = items.lock(id);
        expected.check(item.getVersion());
        validator.checkDeletion(item);
        news.deleted(item);
        item.delete(calendar.now());
    }
}
