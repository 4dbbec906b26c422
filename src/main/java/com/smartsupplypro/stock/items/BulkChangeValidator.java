package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.NamedFields;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class BulkChangeValidator {
    private final ItemDirectory directory;

    /** The items must be locked. */
    void check(BulkChange change, NamedFields named) {
        if (named.names().isEmpty()) {
            throw InvalidRequestException.inField("set", Message.of("inventory.bulk.fields.required"));
        }
        Set<Long> existing = directory
                .measuresOf(change.itemIds().stream().map(Ids.ITEM::parse).toList())
                .keySet();
        Elements.forEach("itemIds", change.itemIds(), id -> {
            if (!existing.contains(Ids.ITEM.parse(id))) {
                throw Ids.ITEM.notFound(id);
            }
        });
    }

    /** Blames the value that does not suit the item, and names the item. */
    DomainException aboutItem(DomainException refusal, Item item, int index) {
        return refusal.blaming(refusal.faults().stream()
                        .map(fault -> new FieldFault(
                                "set." + fault.field(),
                                Message.of("inventory.bulk.item", item.getName(), fault.message()),
                                fault.rejectedValue()))
                        .toList())
                .blamingIfNone("itemIds[" + index + "]", Ids.ITEM.format(item.getId()));
    }
}
