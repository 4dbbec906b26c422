package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.ledger.history.LowBy;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

public record ItemFilter(
        @Schema(description = "Part of a name, SKU or barcode") @Text @Nullable
        String name,

        @Schema(description = "A whole SKU or barcode") @Text @Nullable
        String code,

        @Nullable String supplierId,
        @Text @Nullable String category,
        @Nullable Boolean belowMinimumOnly,

        @Schema(description = "What belowMinimumOnly compares; the quantity, if absent") @Nullable
        LowBy by,

        @Schema(description = "Words that must all occur in the name, SKU, barcode or category") @Text @Nullable
        String q,

        @Nullable Boolean active,
        @Nullable ItemKind kind,
        @Schema(description = "A whole SKU") @Text @Nullable String sku,

        @Schema(description = "A whole barcode") @Text @Nullable
        String barcode,

        @Schema(description = "Changed or booked at this time or later") @Nullable
        Moment updatedSince,

        @Parameter(hidden = true) Map<String, String> field) {
    public static final ItemFilter ALL =
            (ItemFilter) RecordType.of(ItemFilter.class).create(Map.of("field", Map.of()));

    List<String> words() {
        return List.of(StringUtils.tokenizeToStringArray(Texts.key(Objects.toString(q, "")), " "));
    }

    /** Whether it searches for text, and asks nothing about stock, kinds, changes or whole values. */
    boolean isByTextAlone() {
        return (name != null || q != null)
                && ObjectUtils.allNull(code, kind, sku, barcode, updatedSince)
                && field.isEmpty()
                && !Boolean.TRUE.equals(belowMinimumOnly);
    }
}
