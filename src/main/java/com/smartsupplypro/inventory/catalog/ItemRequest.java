package com.smartsupplypro.inventory.catalog;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"supplierName", "totalValue", "stockValue", "averageCost", "createdBy", "createdAt", "updatedAt"
})
@MaximumNotBelowMinimum(groups = CrossField.class)
@GroupSequence({ItemRequest.class, CrossField.class})
public record ItemRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{inventory.item.name.required}") @Text(message = "{inventory.item.name.too.long}")
        String name,

        @NotBlank(message = "{inventory.item.supplier.required}") @Text
        String supplierId,

        @JsonAlias("unitPrice") @NotNull(message = "{inventory.item.price.required}") @Money
        BigDecimal price,

        @Quantity @Nullable Integer quantity,
        @JsonAlias("minQty") @Quantity @Nullable Integer minimumQuantity,
        @Quantity @Nullable Integer maximumQuantity,

        @Text(max = 64, message = "{inventory.item.sku.too.long}") @Nullable
        String sku,

        @Gtin @Nullable String barcode,
        @Text @Nullable String category,
        @Text(max = Text.LONG, multiline = true) @Nullable String notes,

        @Nullable Boolean active) {
    public ItemRequest {
        if (price != null) {
            price = Amounts.tidy(price);
        }
        minimumQuantity = Objects.requireNonNullElse(minimumQuantity, 0);
        active = Objects.requireNonNullElse(active, true);
    }
}
