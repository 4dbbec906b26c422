package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Expiry;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ReservationRequest(
        @NotBlank(message = "{stock.reservation.reference.required}") @Text
        String reference,

        @Schema(description = "With only a date, the end of that day") @Expiry @Nullable
        Moment expiresAt,

        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.movements}")
        List<@NotNull(message = "{validation.type.object}") @Valid WantedLine> lines) {
    @NamesItem
    public record WantedLine(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
            Quantity quantity)
            implements NamesItem.Reference {}
}
