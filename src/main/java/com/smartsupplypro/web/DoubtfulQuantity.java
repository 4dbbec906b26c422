package com.smartsupplypro.web;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.quantity.Quantity;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A quantity in a body that is no whole number. Whether it fits, and what is said if not, depends on its item. */
record DoubtfulQuantity(
        String path, @Nullable String given, @Nullable Quantity value, Supplier<Object> owner) {
    Optional<FieldFault> fault(ItemDecimals items, @Nullable String idInPath) {
        OptionalInt decimals = items.of(owner.get(), idInPath);
        return value != null && value.decimals() <= decimals.orElse(Quantity.DECIMALS)
                ? Optional.empty()
                : Optional.of(new FieldFault(path, Quantity.expected(decimals.orElse(0)), given));
    }
}
