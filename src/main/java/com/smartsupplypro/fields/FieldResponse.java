package com.smartsupplypro.fields;

import com.smartsupplypro.web.Versioned;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

record FieldResponse(
        String id,
        long version,
        FieldOwner on,
        String key,
        String label,
        FieldType type,
        boolean required,
        boolean unique,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        List<String> choices,
        String createdBy,
        Instant createdAt)
        implements Versioned {}
