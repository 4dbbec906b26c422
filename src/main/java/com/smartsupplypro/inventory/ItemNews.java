package com.smartsupplypro.inventory;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemMapper;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.inventory.search.ItemIndex;
import com.smartsupplypro.storage.Ids;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Publishes what an item is, to the feed and to the search. Its quantity is the books' news. */
@Component
@RequiredArgsConstructor
@Publishes({"item.created", "item.updated", "item.deleted"})
class ItemNews {
    private final Events events;
    private final ItemMapper mapper;
    private final ItemIndex index;

    void created(Item item) {
        publish("item.created", item, Changes.between(null, detailsOf(item)));
    }

    void updated(Item item, ItemRequest before) {
        publish("item.updated", item, Changes.between(before, detailsOf(item)));
    }

    void deleted(Item item) {
        publish("item.deleted", item, Changes.between(detailsOf(item), null));
    }

    private ItemRequest detailsOf(Item item) {
        return mapper.toRequest(item);
    }

    private void publish(String type, Item item, Changes changes) {
        index.noteChange();
        events.changed(type, Ids.ITEM.format(item.getId()), item.getName(), changes.without("quantity"));
    }
}
