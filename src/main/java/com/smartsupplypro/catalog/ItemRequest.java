package com.smartsupplypro.catalog;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.fields.HasOwnFields;
import com.smartsupplypro.fields.OwnFields;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({
    "supplierName",
    "totalValue",
    "stockValue",
    "averageCost",
    "onOrder",
    "available",
    "reserved",
    "lastCountedAt",
    "imageId",
    "createdBy",
    "createdAt",
    "updatedAt"
})
@BoughtFromSupplier
@Coherent(rule = "maximumQuantity must not be below minimumQuantity.", groups = CrossField.class)
@GroupSequence({ItemRequest.class, CrossField.class})
public record ItemRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{inventory.item.name.required}") @Text(message = "{inventory.item.name.too.long}")
        String name,

        @Text @Nullable String supplierId,

        @JsonAlias("unitPrice") @Money @Nullable BigDecimal price,

        @QuantityRange @Nullable Quantity quantity,
        @JsonAlias("minQty") @QuantityRange @Nullable Quantity minimumQuantity,
        @QuantityRange @Nullable Quantity maximumQuantity,

        @Text(max = 64, message = "{inventory.item.sku.too.long}") @Nullable
        String sku,

        @Gtin @Nullable String barcode,
        @Text @Nullable String category,
        @Text(max = Text.LONG, multiline = true) @Nullable String notes,

        @Nullable Boolean active,

        @Schema(description = "Such as kg or box; null means pieces") @Text(max = ItemRequest.LONGEST_UNIT) @Nullable
        String unit,

        @Min(value = 0, message = "{validation.number.min}")
        @Max(value = Quantity.DECIMALS, message = "{validation.number.max}")
        @Nullable
        Integer decimals,

        @Schema(description = "The number of units that price is for") @PricePer @Nullable
        Integer pricePer,

        @Money(zeroAllowed = true, message = "{inventory.item.selling.price.min}") @Nullable
        BigDecimal sellingPrice,

        @Nullable CostingMethod costing,

        @Schema(description = "Where stock goes that names no location") @Text @Nullable
        String homeLocationId,

        @Nullable Tracking tracking,

        @Schema(description = "How likely its reorder point is to cover the lead time's demand") @ServiceLevel @Nullable
        BigDecimal serviceLevel,

        @Schema(description = "Found like its SKU and barcode, and as unique")
        @Size(max = ItemCode.MOST, message = "{error.limit.codes}")
        @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid ItemCode> codes,

        @Schema(description = "BOUGHT for a new item, if absent") @Nullable
        ItemKind kind,

        @Schema(description = "By the keys of GET /api/fields. A key that is absent stays, and null clears one.")
        @OwnFields(on = FieldOwner.ITEM)
        @OwnFields(on = FieldOwner.ITEM, required = true, groups = OnCreate.class)
        @Nullable
        Map<String, @Nullable Object> fields)
        implements Coherent.Parts, HasOwnFields {
    public static final int LONGEST_UNIT = 16;

    public ItemRequest {
        if (price != null) {
            price = Amounts.tidy(price);
        }
        minimumQuantity = Objects.requireNonNullElse(minimumQuantity, Quantity.ZERO);
        sellingPrice = sellingPrice == null ? null : Amounts.tidy(sellingPrice);
        decimals = Objects.requireNonNullElse(decimals, 0);
        pricePer = Objects.requireNonNullElse(pricePer, 1);
        active = Objects.requireNonNullElse(active, true);
        tracking = Objects.requireNonNullElse(tracking, Tracking.NONE);
        serviceLevel = Amounts.shortest(serviceLevel);
        codes = codes == null || codes.isEmpty() ? null : codes;
        fields = fields == null || fields.isEmpty() ? null : fields;
    }

    @JsonIgnore
    public boolean isBought() {
        return kind == null || kind == ItemKind.BOUGHT;
    }

    /** Whether it names no kind, and lacks what only a bought item needs. */
    public boolean mayDependOnStoredKind() {
        return kind == null && (supplierId == null || price == null);
    }

    public @Nullable BigDecimal unitCost() {
        return price == null ? null : Item.unitPrice(price, Objects.requireNonNull(pricePer));
    }

    public List<ItemCode> furtherCodes() {
        return Objects.requireNonNullElse(codes, List.of());
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        return maximumQuantity == null
                || !Objects.requireNonNull(minimumQuantity).exceeds(maximumQuantity)
                || Verdict.rejectField(context, "maximumQuantity", "{inventory.item.maximum.below.minimum}");
    }

    public void checkDecimals() {
        Item.refuse(misfits(0));
    }

    /** Its quantities that have more decimals than it and the stored item allow. */
    public List<FieldFault> misfits(int storedDecimals) {
        int allowed = Math.max(Objects.requireNonNull(decimals), storedDecimals);
        return Stream.of(
                        Item.misfit("maximumQuantity", maximumQuantity, allowed),
                        Item.misfit("minimumQuantity", minimumQuantity, allowed),
                        Item.misfit("quantity", quantity, allowed),
                        IntStream.range(0, furtherCodes().size())
                                .mapToObj(i -> Item.misfit(
                                        "codes[" + i + "].quantity",
                                        furtherCodes().get(i).quantity(),
                                        allowed))
                                .flatMap(List::stream)
                                .toList())
                .flatMap(List::stream)
                .toList();
    }
}
