package com.smartsupplypro.storage;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Paging(
        @Min(value = 0, message = "{validation.number.min}") @Nullable
        Integer page,

        @Min(value = 1, message = "{validation.number.min}")
        @Max(value = 1000, message = "{validation.number.max}")
        @Nullable
        Integer size,

        @Schema(description = "field,asc or field,desc") @Nullable
        List<String> sort) {

    int number() {
        return page == null ? 0 : page;
    }

    public int limit() {
        return size == null ? 20 : size;
    }

    public long offset() {
        return (long) number() * limit();
    }

    /** Whether the order is by this field alone, and rising. */
    public <K> boolean isRisingBy(String field, String byDefault, Map<String, K> known) {
        return SortTerm.parse(sort, byDefault, known).equals(SortTerm.parse(null, field, known));
    }
}
