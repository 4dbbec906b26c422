package com.smartsupplypro.stock.movements;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import com.smartsupplypro.stock.SalePrice;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

@NamesItem
@SignFitsReason(field = "change", groups = CrossField.class)
@Coherent(rule = "returnOf needs a return as its reason, and excludes unitCost.", groups = CrossField.class)
@GroupSequence({MovementRequest.class, CrossField.class})
public record MovementRequest(
        @Text @Nullable String itemId,
        @Text @Nullable String sku,

        @NotNull(message = "{stock.movement.change.required}") @With
        Quantity change,

        @NotNull(message = "{stock.movement.reason.required}")
        Reason reason,

        @UnitCost @Nullable BigDecimal unitCost,
        @NotInFuture @Nullable Moment occurredAt,
        @Text @Nullable String reference,
        @Text(max = Text.LONG, multiline = true) @Nullable String note,

        @Schema(description = "The sale or purchase that a return undoes") @Text @Nullable
        String returnOf,

        @Text @Nullable String locationId,

        @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

        @Nullable LocalDate expiresOn,

        @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
        List<String> serials,

        @Schema(description = "For one unit, without tax") @SalePrice @Nullable
        BigDecimal salePrice,

        @Text @Nullable String customer)
        implements NamesItem.Reference, SignFitsReason.Signed, NamesPlace, Coherent.Parts {

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        if (returnOf != null && reason.undoes() == null) {
            return Verdict.rejectField(context, "returnOf", "{stock.return.pair}");
        }
        return returnOf == null || unitCost == null || Verdict.rejectField(context, "unitCost", "{stock.return.cost}");
    }

    public MovementRequest forItem(String id, Placement place) {
        return new MovementRequest(
                id,
                null,
                change,
                reason,
                unitCost,
                occurredAt,
                reference,
                note,
                returnOf,
                place.locationId(),
                place.lot(),
                place.expiresOn(),
                place.serials(),
                salePrice,
                customer);
    }
}
