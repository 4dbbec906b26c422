package com.smartsupplypro.stock.writedowns;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record WriteDownRequest(
        @NotBlank(message = "{stock.write.down.note.required}") @Text(max = Text.LONG, multiline = true)
        String note,

        @Schema(description = "Now, if absent. With only a date, the end of that day.") @NotInFuture @Nullable
        Moment occurredAt,

        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid WriteDownLine> lines) {

    @NamesItem
    public record WriteDownLine(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @Schema(description = "The most that one unit is worth from then on")
            @NotNull(message = "{stock.write.down.value.required}")
            @UnitCost
            BigDecimal unitValue)
            implements NamesItem.Reference {}
}
