package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record Selection(
        @Schema(description = "Every suggested item, if absent")
        @Size(max = 20_000, message = "{error.limit.lines}")
        @Nullable
        List<@NotNull(message = "{purchasing.line.item.required}") String> itemIds,

        @Schema(description = "Quantities that take the place of the suggested ones")
        @Size(max = 1000, message = "{error.limit.lines}")
        @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid OwnQuantity> quantities,

        @Schema(description = "Adds to a supplier's draft where there is one") @Nullable
        Boolean addToDrafts) {
    public static final Selection ALL = new Selection(null, null, null);

    public record OwnQuantity(
            @NotBlank(message = "{purchasing.line.item.required}") @Text
            String itemId,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
            Quantity quantity)
            implements NamesItem.Reference {}

    List<String> allItemIds() {
        return Objects.requireNonNullElse(itemIds, List.of());
    }

    List<OwnQuantity> allQuantities() {
        return Objects.requireNonNullElse(quantities, List.of());
    }

    Stream<Long> namedItems() {
        return Stream.concat(allItemIds().stream(), allQuantities().stream().map(OwnQuantity::itemId))
                .map(Ids.ITEM::parse);
    }
}
