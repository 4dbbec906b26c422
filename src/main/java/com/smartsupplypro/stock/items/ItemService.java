package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.fields.FieldBatches;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.stock.movements.MovementValidator;
import com.smartsupplypro.stock.movements.QuantityChange;
import com.smartsupplypro.storage.Ids;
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
    private final ItemBatches batches;
    private final ItemValidator validator;
    private final ItemWarnings warnings;
    private final MovementValidator movements;
    private final ItemQueries queries;
    private final Ledger ledger;
    private final FieldBatches fields;

    public ItemResponse create(@Valid ItemRequest request) {
        warnings.checkName(request.name(), null);
        long id = batches.edit(List.of(request), List.of(), Permissions.NONE, batch -> batch.create(request))
                .get(0);
        return queries.get(Ids.ITEM.format(id));
    }

    /** Only the named fields of the request count, and the batch checks them together with the stored ones. */
    ItemResponse update(
            String id, ItemRequest request, NamedFields named, ExpectedVersion expected, Permissions permissions) {
        SameId.check(id, request.id());
        batches.edit(List.of(request), List.of(Ids.ITEM.parse(id)), permissions, batch -> {
            if (named.names().contains("name")) {
                warnings.checkName(request.name(), batch.get(id).getName());
            }
            batch.update(id, request, named, expected);
            if (named.names().contains("fields")) {
                fields.checkRequired(FieldOwner.ITEM, batch.get(id).getFields());
            }
        });
        return queries.get(id);
    }

    public ItemResponse change(String id, String field, Object value, ExpectedVersion expected) {
        ItemRequest request = (ItemRequest) RecordType.of(ItemRequest.class).create(Map.of(field, value));
        return update(id, request, new NamedFields(Set.of(field)), expected, Permissions.NONE);
    }

    ItemResponse move(String id, @Valid QuantityChange change, ExpectedVersion expected) {
        Item item = items.lockForBooking(Ids.ITEM.parse(id)).orElseThrow(() -> Ids.ITEM.notFound(id));
        expected.check(item.getVersion());
        StockLine line = movements.checked(change, item);
        ledger.post(StockDocument.of(
                StockDocument.Timing.APPEND, 1, lines -> lines.add(line, ElementBlame.of("", "delta"))));
        return queries.get(id);
    }

    void delete(String id, ExpectedVersion expected) {
        Item item = items.lockAll(List.of(Ids.ITEM.parse(id))).values().stream()
                .findFirst()
                .orElseThrow(() -> Ids.ITEM.notFound(id));
        expected.check(item.getVersion());
        validator.checkDeletion(item);
        batches.delete(item);
    }
}
