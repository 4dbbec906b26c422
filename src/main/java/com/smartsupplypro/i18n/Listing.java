package com.smartsupplypro.i18n;

import java.util.Collection;
import java.util.List;

/** A message argument that is several values or messages in a row. */
public record Listing(List<?> entries, String separator) {
    public static Listing of(Collection<?> entries) {
        return new Listing(List.copyOf(entries), ", ");
    }
}
