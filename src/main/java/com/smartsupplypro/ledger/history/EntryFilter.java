package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.Interval;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

/** Which entries to read. What is null does not narrow them. */
@Builder
public record EntryFilter(
        @Nullable Interval interval,
        @Nullable Long itemId,
        @Nullable String itemName,
        @Nullable Long supplierId,
        @Nullable Reason reason,
        @Nullable String createdBy,
        @Nullable String reference,
        @Nullable Quantity minChange,
        @Nullable Quantity maxChange,
        @Nullable SummaryLine summaryLine,
        @Nullable Long kitId,
        @Nullable Long kitMovementId,
        @Nullable Boolean late,
        @Nullable String customer) {
    boolean isCoveredByTotals() {
        return itemId == null
                && itemName == null
                && reference == null
                && minChange == null
                && maxChange == null
                && summaryLine == null
                && kitId == null
                && kitMovementId == null
                && late == null
                && customer == null;
    }

    boolean isCoveredByItemIndex() {
        return supplierId == null
                && reason == null
                && createdBy == null
                && reference == null
                && summaryLine == null
                && kitId == null
                && kitMovementId == null
                && late == null
                && customer == null;
    }

    boolean isOnlyByName(Interval always) {
        return equals(builder()
                .itemName(itemName)
                .interval(interval == null ? null : always)
                .build());
    }

    /** All but the item's name, which {@link NamedItems} applies. */
    Select applyTo(Select entries) {
        if (summaryLine != null) {
            entries.where(summaryLine.condition());
        }
        return (interval == null ? entries : entries.within("e.occurred_at", interval))
                .where("e.item_id = ?", itemId)
                .whereIf(late, "e.id < 0")
                .whereIf(Boolean.FALSE.equals(late), "e.id + 0 > 0")
                .where("e.id in (select entry_id from kit_entry where kit_id = ?)", kitId)
                .where("e.id in (select entry_id from kit_entry where movement_id = ?)", kitMovementId)
                .where("e.supplier_id = ?", supplierId)
                .where("e.reason = ?", reason)
                .where("lower(e.created_by) = lower(?)", createdBy)
                .containingAsTyped("e.reference", reference)
                .containingAsTyped("e.customer", customer)
                .where("e.quantity_change_milli >= ?", minChange)
                .where("e.quantity_change_milli <= ?", maxChange);
    }

    /** H2 walks an index in order only if the sort names its leading column, even where that has one value. */
    String timeOrder() {
        if (itemId != null) {
            return "e.item_id" + Sorting.THEN + "e.occurred_at";
        }
        if (supplierId != null) {
            return "e.supplier_id" + Sorting.THEN + "e.occurred_at";
        }
        return reason != null ? "e.reason" + Sorting.THEN + "e.occurred_at" : "e.occurred_at";
    }
}
