package com.smartsupplypro.stock.movements;

import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import com.smartsupplypro.stock.SalePrice;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@SignFitsReason(field = "delta", groups = CrossField.class)
@GroupSequence({QuantityChange.class, CrossField.class})
public record QuantityChange(
        @NotNull Quantity delta,
        @NotNull Reason reason,
        @UnitCost @Nullable BigDecimal unitCost,

        @Text @Nullable String locationId,

        @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

        @Nullable LocalDate expiresOn,

        @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
        List<String> serials,

        @Schema(description = "For one unit, without tax") @SalePrice @Nullable
        BigDecimal salePrice,

        @Text @Nullable String customer)
        implements SignFitsReason.Signed, NamesPlace {
    @Override
    public Quantity change() {
        return delta;
    }
}
