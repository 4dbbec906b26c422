package com.smartsupplypro.stock.counts;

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
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record CountBatch(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.movements}")
        List<@NotNull(message = "{validation.type.object}") @Valid CountRequest> counts) {
    @NamesItem
    @Schema(name = "Count")
    public record CountRequest(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{stock.count.counted.required}") @QuantityRange
            Quantity counted,

            @QuantityRange @Nullable Quantity expected,

            @Schema(description = "With only a date, the end of that day") @NotInFuture @Nullable
            Moment countedAt,

            @Text @Nullable String locationId,

            @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

            @Nullable LocalDate expiresOn,

            @Schema(description = "All that were found")
            @Size(max = 1000, message = "{error.limit.serials}")
            @Serials
            @Nullable
            List<String> serials,

            @Text @Nullable String reference,

            @Text(max = Text.LONG, multiline = true) @Nullable
            String note)
            implements NamesItem.Reference, NamesPlace {}
}
