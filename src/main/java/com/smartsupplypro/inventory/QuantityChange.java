package com.smartsupplypro.inventory;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.inventory.catalog.Serials;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@SignFitsReason(field = "delta", groups = CrossField.class)
@GroupSequence({QuantityChange.class, CrossField.class})
record QuantityChange(
        @NotNull Quantity delta,
        @NotNull Reason reason,
        @UnitCost @Nullable BigDecimal unitCost,

        @Text @Nullable String locationId,

        @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

        @Nullable LocalDate expiresOn,

        @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
        List<String> serials)
        implements SignFitsReason.Signed, Placement.Named {
    @Override
    public Quantity change() {
        return delta;
    }

    /** Refuses as for any other parameter of the wrong type. */
    void checkDecimals(int decimals) {
        if (delta.decimals() > decimals) {
            Object type = decimals == 0 ? "Integer" : Message.of("validation.type.decimals.name", decimals);
            Message reason = Message.of("error.invalid.parameter", type, "delta", delta);
            throw new InvalidFieldsException(reason, List.of(new FieldFault("delta", reason, delta.toString())), null);
        }
    }
}
