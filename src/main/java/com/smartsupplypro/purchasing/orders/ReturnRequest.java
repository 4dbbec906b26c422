package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ReturnRequest(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = LineRequest.MOST, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid ReturnLine> lines,

        @Schema(description = "Makes the returned quantities outstanding again") @Nullable
        Boolean replace,

        @Schema(description = "Now, if absent") @NotInFuture @Nullable
        Moment returnedAt,

        @Text(max = Text.LONG, multiline = true) @Nullable String note) {
    public record ReturnLine(
            @NotBlank(message = "{purchasing.line.item.required}") @Text
            String itemId,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
            Quantity quantity,

            @Text @Nullable String locationId,
            @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

            @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
            List<String> serials)
            implements NamesItem.Reference, NamesPlace {}
}
