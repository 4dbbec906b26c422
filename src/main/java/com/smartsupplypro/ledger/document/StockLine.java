package com.smartsupplypro.ledger.document;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.Builder;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** One thing that has happened to a locked item. A refusal blames a line's parts by their names here. */
public sealed interface StockLine {
    Item item();

    /** Of now, unless it has a time. A receipt is from the item's main supplier, unless it names another. */
    @Builder
    record Movement(
            Item item,
            Quantity change,
            Reason reason,
            @Nullable BigDecimal unitCost,
            @With @Nullable Moment occurredAt,
            @With @Nullable String reference,
            @With @Nullable String note,
            @With @Nullable String returnOf,
            @With @Nullable Long supplierId,
            @With Placement placement,
            @With Sale sale)
            implements StockLine {

        public static Movement of(
                Item item, Quantity change, Reason reason, @Nullable BigDecimal unitCost, Placement placement) {
            return new Movement(item, change, reason, unitCost, null, null, null, null, null, placement, Sale.NONE);
        }
    }

    /** The movement of a kit whose parts are settled already, whatever its recipe says now. Only their items, changes and places count. */
    record KitMovement(Movement kit, List<Movement> parts) implements StockLine {
        @Override
        public Item item() {
            return kit.item();
        }
    }

    /** What somebody has found on hand, and what they took to be there. */
    record Count(
            Item item,
            Quantity counted,
            @Nullable Quantity expected,
            @Nullable Moment countedAt,
            Placement placement,
            @Nullable String reference,
            @Nullable String note)
            implements StockLine {}

    /** From then on, a unit of the stock is worth at most so much. With only a date, it is where a count would be. */
    record WriteDown(
            Item item, BigDecimal unitValue, @Nullable Moment occurredAt, String note) implements StockLine {}

    /** Its item is its first output's. Each part has its own blame. */
    record Build(
            List<Part> inputs,
            List<Part> outputs,
            BigDecimal extraCost,
            @Nullable Moment occurredAt,
            @Nullable String reference,
            @Nullable String note)
            implements StockLine {
        /** Outputs have a {@code share} all or none. */
        public record Part(
                Item item, Quantity quantity, @Nullable BigDecimal share, Placement placement, Blame blame) {}

        @Override
        public Item item() {
            return outputs.get(0).item();
        }
    }

    /** All stock of the duplicate moves over to the item, now. */
    record Merge(Item item, Item duplicate) implements StockLine {}

    /** The item has just been given another price. */
    record PriceChange(Item item) implements StockLine {}

    /** The item has just been given another supplier, under which all of its history counts from now on. */
    record SupplierChange(Item item) implements StockLine {}

    record Reversal(Item item, Entry original) implements StockLine {}

    /** Always of now. */
    record Transfer(
            Item item,
            Quantity quantity,
            Placement from,
            String toLocationId,
            @Nullable String note) implements StockLine {}

    /** So much is about to be reserved. It must be available, unless it {@code mayWait} for stock. */
    record Hold(Item item, Quantity quantity, boolean mayWait) implements StockLine {}

    /** A change of what was posted before. In an appending document it is a revaluation of its own. */
    sealed interface Amendment extends StockLine {}

    /** What is null stays. */
    record Correction(
            Item item,
            Entry stored,
            @Nullable Quantity change,
            @Nullable Quantity counted,
            @Nullable BigDecimal unitCost,
            @Nullable Moment occurredAt,
            @Nullable Reason reason,
            @Nullable BigDecimal salePrice,
            @Nullable String customer)
            implements Amendment {}

    /** A receipt's share of freight, or of a rebate. */
    record AddedCost(Item item, Entry stored, BigDecimal amount) implements Amendment {}

    /** What a bill asks for a receipt beyond its cost as received. */
    record BilledDifference(Item item, Entry stored, BigDecimal amount) implements Amendment {}

    /** The days from this one on have just been reopened. */
    record Reopening(Item item, LocalDate firstOpen) implements Amendment {}

    record Voiding(Item item, Entry stored) implements Amendment {}

    /** What is null stays. {@code items} are those of its entries, by id. */
    record BuildCorrection(
            StoredBuild stored,
            Map<Long, Item> items,
            @Nullable BigDecimal extraCost,
            @Nullable Moment occurredAt) implements Amendment {
        @Override
        public Item item() {
            return itemOf(stored.outputs().get(0));
        }

        public Item itemOf(ItemEntry entry) {
            return Objects.requireNonNull(items.get(entry.itemId()));
        }
    }

    record TransferVoiding(Item item, StoredTransfer transfer) implements Amendment {}

    /** The item has just been given another costing method. */
    record Recosting(Item item, CostingMethod former) implements Amendment {}
}
