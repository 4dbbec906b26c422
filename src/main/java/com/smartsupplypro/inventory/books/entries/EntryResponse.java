package com.smartsupplypro.inventory.books.entries;

import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.places.locations.Location;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

public record EntryResponse(
        String id,
        String itemId,
        String itemName,
        @Nullable String sku,
        Quantity change,
        Reason reason,
        BigDecimal value,
        Quantity quantityAfter,
        BigDecimal priceAtChange,
        @Nullable String reference,
        @Nullable String note,
        @Nullable String reversalOf,

        @Schema(description = "The entry that has reversed this one") @Nullable
        String reversedBy,

        String createdBy,
        Instant timestamp,
        Instant recordedAt,
        @Nullable String unit,

        @Schema(description = "What a unit of a receipt cost, without landed costs") @Nullable
        BigDecimal unitCost,

        BigDecimal landedCost,

        @Schema(description = "What a count found") @Nullable
        Quantity counted,

        @Nullable String returnOf,

        @Schema(description = "The order that this is a receipt of") @Nullable
        String orderId,

        boolean voided,

        @Schema(description = "Whether a revaluation has changed its facts")
        boolean corrected,

        @Schema(description = "Where its stock was taken or put, in the order of picking") @With
        List<EntryAllocation> allocations) {
    private static final String DEFAULT_LOCATION = Ids.LOCATION.format(Location.DEFAULT);

    public record EntryAllocation(
            String locationId,
            @Nullable String lot,

            @Schema(description = "Positive in the entry's direction")
            Quantity quantity,

            @Schema(description = "Signed as an entry's change")
            Quantity change) {
        public static EntryAllocation of(String locationId, @Nullable String lot, Quantity change, Quantity ofEntry) {
            return new EntryAllocation(locationId, lot, ofEntry.signum() < 0 ? change.negate() : change, change);
        }
    }

    /** What an entry shows of its item, and of the records that refer to it. */
    public record Context(
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            @Nullable Long reversedBy,
            @Nullable Long orderId) {}

    /** In the default location, which holds for every entry without stored allocations. */
    public static EntryResponse of(Posting posting, Context context) {
        Entry entry = posting.entry();
        Fact fact = entry.fact();
        Quantity change = entry.figures().change();
        return new EntryResponse(
                entry.publicId(),
                Ids.ITEM.format(posting.itemId()),
                context.itemName(),
                context.sku(),
                change,
                fact.reason(),
                entry.figures().value(),
                entry.figures().after().quantity(),
                fact.priceAtChange(),
                entry.source().reference(),
                entry.source().note(),
                Ids.ENTRY.formatIfAny(fact.reversalOf()),
                Ids.ENTRY.formatIfAny(context.reversedBy()),
                entry.source().createdBy(),
                entry.time(),
                entry.source().recordedAt(),
                context.unit(),
                fact.unitCost(),
                fact.landedCost(),
                fact.counted(),
                Ids.ENTRY.formatIfAny(fact.returnOf()),
                Ids.ORDER.formatIfAny(context.orderId()),
                fact.voided(),
                entry.corrected(),
                change.isZero() ? List.of() : List.of(EntryAllocation.of(DEFAULT_LOCATION, null, change, change)));
    }

    /** An entry that has just been made. */
    public static EntryResponse of(Item item, Entry entry) {
        return of(
                new Posting(item.getId(), entry),
                new Context(item.getName(), item.getSku(), item.getUnit(), null, null));
    }
}
