package com.smartsupplypro.storage.keys;

import com.smartsupplypro.error.DuplicateResourceException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field of a request whose value only one record may have. */
public record UniqueField<R>(
        KeyColumn column, Function<R, @Nullable String> value, Function<String, DuplicateResourceException> duplicate) {
    DuplicateResourceException duplicateIn(R request) {
        return duplicate.apply(String.valueOf(value.apply(request)));
    }
}
