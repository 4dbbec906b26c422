package com.smartsupplypro.inventory;

import com.smartsupplypro.inventory.catalog.Quantity;
import com.smartsupplypro.validation.Text;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

record CountBatch(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.movements}")
        List<@NotNull(message = "{validation.type.object}") @Valid Count> counts) {
    @NamesItem
    record Count(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{stock.count.counted.required}") @Quantity
            Integer counted,

            @Quantity @Nullable Integer expected)
            implements NamesItem.Reference {}
}
