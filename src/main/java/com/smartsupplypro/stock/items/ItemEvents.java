package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemCodes;
import com.smartsupplypro.catalog.ItemMapper;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.search.ItemIndex;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Publishes what an item is, to the feed, the search and the index of codes. Its quantity is the ledger's to publish. */
@Component
@RequiredArgsConstructor
@Publishes({"item.created", "item.updated", "item.deleted"})
@Publishes(value = "item.merged", data = Events.Merged.class)
class ItemEvents {
    private final Events events;
    private final ItemMapper mapper;
    private final ItemIndex index;
    private final ItemCodes codes;

    void created(Item item) {
        publish("item.created", item, Changes.between(null, mapper.toRequest(item)));
    }

    void updated(Item item, ItemRequest before) {
        publish("item.updated", item, Changes.between(before, mapper.toRequest(item)));
    }

    void deleted(Item item) {
        publish("item.deleted", item, Changes.between(mapper.toRequest(item), null));
    }

    void merged(Item duplicate, Item survivor) {
        events.merged(
                "item.merged",
                Ids.ITEM.format(survivor.getId()),
                survivor.getName(),
                Ids.ITEM.format(duplicate.getId()),
                duplicate.getName());
    }

    private void publish(String type, Item item, Changes changes) {
        index.noteChange();
        if (changes.has("codes")) {
            codes.index(item.getId(), type.equals("item.deleted") ? List.of() : item.furtherCodes());
        }
        if (Stream.of("sku", "barcode", "codes").anyMatch(changes::has)) {
            codes.guard(item);
        }
        events.changed(type, Ids.ITEM.format(item.getId()), item.getName(), changes.without("quantity"));
    }
}
