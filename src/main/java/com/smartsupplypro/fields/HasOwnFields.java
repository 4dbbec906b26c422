package com.smartsupplypro.fields;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request whose component {@code fields} has values by key. A key that is absent stays, and one that is null is cleared. */
public interface HasOwnFields {
    @Nullable
    Map<String, @Nullable Object> fields();
}
