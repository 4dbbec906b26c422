package com.smartsupplypro.inventory;

import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.UnitCost;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@SignFitsReason(field = "delta", groups = CrossField.class)
@GroupSequence({QuantityChange.class, CrossField.class})
record QuantityChange(
        @NotNull Integer delta,
        @NotNull Reason reason,
        @UnitCost @Nullable BigDecimal unitCost) implements SignFitsReason.Signed {
    @Override
    public Integer change() {
        return delta;
    }
}
