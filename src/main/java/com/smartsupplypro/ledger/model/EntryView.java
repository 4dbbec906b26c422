package com.smartsupplypro.ledger.model;

import com.smartsupplypro.locations.Location;
import com.smartsupplypro.quantity.Quantity;
import java.util.List;
import lombok.Builder;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** An entry with what it shows of its item and of the records that refer to it. {@code placed} says that it may have stored allocations. */
@Builder
public record EntryView(
        long itemId,
        @With Entry entry,
        String itemName,
        @Nullable String sku,
        @Nullable String unit,
        @Nullable String supplierName,
        @Nullable Long reversedBy,
        @Nullable Long orderId,
        @Nullable KitPart kit,
        @Nullable String deliveredBy,
        @Nullable String deliveryNote,
        @Nullable String category,
        boolean placed,
        @With @Nullable List<Moved> stored) {

    public record Moved(long locationId, @Nullable String lot, Quantity change) {}

    /** Who has delivered a receipt, and otherwise the item's supplier. */
    public @Nullable String supplierShown() {
        return entry.source().receivedFrom() == null ? supplierName : deliveredBy;
    }

    public long id() {
        return entry.id();
    }

    /** In the order of picking. An entry without stored ones is in the default location. */
    public List<Moved> allocations() {
        Quantity change = entry.figures().change();
        return stored != null
                ? stored
                : change.isZero() ? List.of() : List.of(new Moved(Location.DEFAULT, null, change));
    }
}
