package com.smartsupplypro.purchasing.offers;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.supplier.LeadTime;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"itemName", "sku", "unit", "decimals", "pricePer", "supplierName"})
public record OfferRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{purchasing.line.item.required}") @Text
        String itemId,

        @NotBlank(message = "{inventory.item.supplier.required}") @Text
        String supplierId,

        @NotNull(message = "{purchasing.offer.cost.required}") @ForeignCost
        BigDecimal unitCost,

        @Schema(description = "The installation's, if absent") @CurrencyCode @Nullable
        String currency,

        @Text(max = 64) @Nullable String supplierSku,

        @QuantityRange(zeroAllowed = false, message = "{purchasing.offer.quantity.min}") @Nullable
        Quantity packSize,

        @QuantityRange @Nullable Quantity minimumOrder,

        @Schema(description = "The supplier's, if absent") @LeadTime(min = 0, max = 365) @Nullable
        Integer leadTimeDays,

        @Size(max = 1000, message = "{error.limit.lines}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid PriceBreak> breaks,

        @Schema(description = "Takes the place of the item's preferred offer") @Nullable
        Boolean preferred,

        @Schema(description = "Such as sack. An order line with this unit is in packs.")
        @Text(max = ItemRequest.LONGEST_UNIT)
        @Nullable
        String packName)
        implements NamesItem.Reference {
    public OfferRequest {
        currency = currency == null ? null : currency.toUpperCase(Locale.ROOT);
    }

    List<PriceBreak> allBreaks() {
        return Objects.requireNonNullElse(breaks, List.of());
    }
}
