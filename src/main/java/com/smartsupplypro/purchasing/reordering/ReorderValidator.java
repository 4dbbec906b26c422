package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Elements;
import java.util.HashMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ReorderValidator {
    private final ItemDirectory items;

    /** The selection's own quantities by item. Its items must be locked. */
    Map<String, Quantity> checkedQuantities(Selection selection) {
        Map<Long, ItemDirectory.Measures> existing =
                items.measuresOf(selection.namedItems().toList());
        Elements.forEach("itemIds", selection.allItemIds(), id -> {
            if (!existing.containsKey(Ids.ITEM.parse(id))) {
                throw Ids.ITEM.notFound(id);
            }
        });
        Map<String, Quantity> quantities = new HashMap<>();
        Elements.forEach("quantities", selection.allQuantities(), line -> {
            ItemDirectory.Measures item = existing.get(Ids.ITEM.parse(line.itemId()));
            if (item == null) {
                throw Ids.ITEM.notFound(line.itemId()).blaming("itemId", line.itemId());
            }
            Item.refuse(Item.misfit("quantity", line.quantity(), item.decimals()));
            if (quantities.put(line.itemId(), line.quantity()) != null) {
                throw InvalidRequestException.inField("itemId", Message.of("validation.item.repeated"));
            }
        });
        return quantities;
    }
}
