package com.smartsupplypro.catalog.search;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All of the parts must occur. What is null does not narrow the search. */
public record Wanted(
        List<Part> parts,
        @Nullable Long supplierId,
        @Nullable String category,
        @Nullable Boolean active) {
    /** An item also has it if it has one of these barcode keys, or is among these ids. */
    public record Part(String text, boolean orInCategory, Set<String> barcodeKeys, Set<Long> itemIds) {}
}
