package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** The entries, transfers and builds that a revaluation names, read after their orders and items were locked. */
@RequiredArgsConstructor
final class Subjects {
    private final Map<Long, ItemEntry> entries;
    private final Map<Long, Long> reversals;
    private final Map<Long, StoredTransfer> transfers;
    private final Map<Long, StoredBuild> builds;
    private final LockedItems items;
    /** Those of the builds, and those that were merged into others. They may be deleted. */
    private final Map<Long, Item> furtherItems;

    private final OrderReceipts.Locked receipts;
    private final Map<Long, List<Long>> deliveries;
    private final Map<Long, Quantity> returned;

    /** {@code reversal} is the entry that has reversed it. */
    record Subject(Item item, Entry stored, @Nullable Entry reversal, boolean isOrderReceipt) {}

    Subject get(String id, String field) {
        ItemEntry posting = entries.get(Ids.ENTRY.parse(id));
        if (posting == null) {
            throw Ids.ENTRY.notFound(id).blaming(field, id);
        }
        Entry entry = posting.entry();
        Item item = item(posting.itemId(), field, id);
        ItemEntry reversal = entries.get(reversals.get(entry.id()));
        return new Subject(item, entry, reversal == null ? null : reversal.entry(), receipts.isReceipt(entry.id()));
    }

    StoredTransfer transfer(String id) {
        return Optional.ofNullable(transfers.get(Ids.TRANSFER.parse(id)))
                .orElseThrow(() -> Ids.TRANSFER.notFound(id).blaming("transferId", id));
    }

    StoredBuild build(String id) {
        return Optional.ofNullable(builds.get(Ids.BUILD.parse(id)))
                .orElseThrow(() -> Ids.BUILD.notFound(id).blaming("buildId", id));
    }

    Map<Long, Item> itemsOfBuilds() {
        return furtherItems;
    }

    Item item(long itemId, String field, String id) {
        return items.find(itemId)
                .or(() -> Optional.ofNullable(furtherItems.get(itemId)))
                .orElseThrow(() -> new BusinessStateException("stock.correction.item.deleted").blaming(field, id));
    }

    /** Those of the order or of the one delivery that the cost names. None if it lists its entries. */
    List<Subject> receiptsOf(LandedCost cost) {
        String orderId = cost.orderId();
        String receiptId = cost.receiptId();
        List<Long> ofOrder = orderId == null
                ? List.of()
                : receipts.receiptsOf(Ids.ORDER.parse(orderId))
                        .orElseThrow(() -> Ids.ORDER.notFound(orderId).blaming("orderId", orderId));
        if (receiptId == null) {
            return ofOrder.stream()
                    .map(id -> get(Ids.ENTRY.format(id), "orderId"))
                    .toList();
        }
        List<Long> delivered = deliveries.getOrDefault(Ids.RECEIPT.parse(receiptId), List.of()).stream()
                .filter(receipts::isReceipt)
                .toList();
        if (delivered.isEmpty()) {
            throw Ids.RECEIPT.notFound(receiptId).blaming("receiptId", receiptId);
        } else if (orderId != null && !ofOrder.contains(delivered.get(0))) {
            throw InvalidRequestException.inField("receiptId", Message.of("stock.landed.other.order"));
        }
        return delivered.stream()
                .map(id -> get(Ids.ENTRY.format(id), "receiptId"))
                .toList();
    }

    Quantity returnedOf(Entry receipt) {
        return returned.getOrDefault(receipt.id(), Quantity.ZERO);
    }
}
