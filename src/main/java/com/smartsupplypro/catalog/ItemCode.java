package com.smartsupplypro.catalog;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A further code of an item, such as a carton's or a former SKU. */
public record ItemCode(
        @NotBlank(message = "{inventory.item.code.required}") @Text(max = 64)
        String code,

        @Schema(description = "How many units one scan of it means")
        @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
        @Nullable
        Quantity quantity) {

    public static final int MOST = 20;

    /** A GTIN is the same code however many zeros lead it. */
    public boolean means(@Nullable String other) {
        return other != null
                && (Texts.key(code).equals(Texts.key(other))
                        || Arrays.asList(Barcodes.keysOf(other)).contains(barcodeKey()));
    }

    @Nullable
    String barcodeKey() {
        return Barcodes.isGtin(code) ? Barcodes.key(code) : null;
    }

    /** From the column {@code item.codes}. */
    public static List<ItemCode> parse(@Nullable String column) {
        return column == null
                ? List.of()
                : column.lines()
                        .map(line -> line.split("\t", -1))
                        .map(parts -> new ItemCode(
                                parts[0], parts[1].isEmpty() ? null : Quantity.ofMilli(Long.parseLong(parts[1]))))
                        .toList();
    }

    static @Nullable String column(List<ItemCode> codes) {
        return codes.isEmpty()
                ? null
                : codes.stream()
                        .map(each -> each.code + "\t" + (each.quantity == null ? "" : each.quantity.milli()))
                        .collect(Collectors.joining("\n"));
    }
}
