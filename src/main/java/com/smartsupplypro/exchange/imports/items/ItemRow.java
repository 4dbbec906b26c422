package com.smartsupplypro.exchange.imports.items;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.exchange.imports.Place;
import com.smartsupplypro.exchange.imports.SupplierNaming;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.RecordType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * A row of an item file. {@code unit} is written with its quantities, and {@code further} are the same item's rows for
 * other places.
 */
@With
record ItemRow(
        int line,
        ItemRequest request,
        SupplierNaming supplier,
        @Nullable String home,
        Place place,
        @Nullable String unit,
        Set<Source> sources,
        List<ItemRow> further) {

    /** What its request does not show of where its values come from. */
    enum Source {
        DEFAULT_SUPPLIER,
        DEFAULT_PRICE,
        SELLING_PRICE,
        NO_PRICE_UNIT,
        STATED_DECIMALS
    }

    List<ItemRow> parts() {
        return further.isEmpty()
                ? List.of(this)
                : Stream.concat(Stream.of(this), further.stream()).toList();
    }

    List<Integer> lines() {
        return parts().stream().map(ItemRow::line).distinct().toList();
    }

    ItemRow with(String field, @Nullable Object value) {
        return withRequest(RecordType.with(request, field, value));
    }

    /** Only what is bought must have one. */
    boolean goesWithoutSupplier() {
        return !request.isBought() && supplier.isEmpty();
    }

    /** Null if none of its rows has one. */
    @Nullable
    Quantity quantity() {
        return parts().stream()
                .map(part -> part.request.quantity())
                .filter(Objects::nonNull)
                .reduce(Quantity::plus)
                .orElse(null);
    }

    @Nullable
    BigDecimal unitCost() {
        return request.unitCost();
    }
}
