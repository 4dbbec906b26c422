package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.ledger.history.LowBy;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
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
        @Nullable ItemKind kind) {
    public static final ItemFilter ALL = new ItemFilter(null, null, null, null, null, null, null, null, null);

    List<String> words() {
        return List.of(StringUtils.tokenizeToStringArray(Texts.key(Objects.toString(q, "")), " "));
    }

    /** Whether it searches for text, and asks nothing about stock, kinds or whole codes. */
    boolean isByTextAlone() {
        return (name != null || q != null) && code == null && kind == null && !Boolean.TRUE.equals(belowMinimumOnly);
    }
}
