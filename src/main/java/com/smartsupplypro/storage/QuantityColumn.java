package com.smartsupplypro.storage;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.jspecify.annotations.Nullable;

/** A column NAME_milli holds whole thousandths, which H2 keeps in far less of its cache than a decimal. */
@Converter(autoApply = true)
class QuantityColumn implements AttributeConverter<Quantity, Integer> {
    @Override
    public @Nullable Integer convertToDatabaseColumn(@Nullable Quantity quantity) {
        return quantity == null ? null : Math.toIntExact(quantity.milli());
    }

    @Override
    public @Nullable Quantity convertToEntityAttribute(@Nullable Integer milli) {
        return milli == null ? null : Quantity.ofMilli(milli);
    }
}
