package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Fulfilment(
        @Schema(description = "All that is left, if absent")
        @Size(max = 1000, message = "{error.limit.movements}")
        @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid FulfilledLine> lines) {
    @NamesItem
    public record FulfilledLine(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
            Quantity quantity,

            @Text @Nullable String locationId,

            @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

            @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
            List<String> serials)
            implements NamesItem.Reference, NamesPlace {}
}
