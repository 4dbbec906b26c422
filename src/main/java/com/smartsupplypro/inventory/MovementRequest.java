package com.smartsupplypro.inventory;

import com.smartsupplypro.inventory.books.Movement;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@NamesItem
@SignFitsReason(field = "change", groups = CrossField.class)
@ReturnFitsReason(groups = CrossField.class)
@GroupSequence({MovementRequest.class, CrossField.class})
public record MovementRequest(
        @Text @Nullable String itemId,
        @Text @Nullable String sku,

        @NotNull(message = "{stock.movement.change.required}")
        Quantity change,

        @NotNull(message = "{stock.movement.reason.required}")
        Reason reason,

        @UnitCost @Nullable BigDecimal unitCost,
        @NotInFuture @Nullable Moment occurredAt,
        @Text @Nullable String reference,
        @Text(max = Text.LONG, multiline = true) @Nullable String note,

        @Schema(description = "The sale or purchase that a return undoes") @Text @Nullable
        String returnOf)
        implements NamesItem.Reference, SignFitsReason.Signed {
    public MovementRequest forItem(String id) {
        return new MovementRequest(id, null, change, reason, unitCost, occurredAt, reference, note, returnOf);
    }

    Movement toMovement() {
        return new Movement(change, reason, unitCost, occurredAt, reference, note, returnOf);
    }
}
