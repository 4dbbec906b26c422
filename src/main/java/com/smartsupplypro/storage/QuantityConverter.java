package com.smartsupplypro.storage;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** For the columns named {@code *_milli}. */
@Immutable
@Converter(autoApply = true)
class QuantityConverter implements AttributeConverter<Quantity, Integer> {
    @Override
    public @Nullable Integer convertToDatabaseColumn(@Nullable Quantity quantity) {
        return quantity == null ? null : Math.toIntExact(quantity.milli());
    }

    @Override
    public @Nullable Quantity convertToEntityAttribute(@Nullable Integer milli) {
        return milli == null ? null : Quantity.ofMilli(milli);
    }
}
