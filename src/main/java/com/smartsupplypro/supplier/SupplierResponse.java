package com.smartsupplypro.supplier;

import com.smartsupplypro.web.Versioned;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record SupplierResponse(
        String id,
        long version,
        String name,
        @Nullable String code,
        @Nullable String contactName,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String address,
        @Nullable String country,
        @Nullable Integer leadTimeDays,
        @Nullable String notes,
        boolean active,
        String createdBy,
        Instant createdAt,
        Instant updatedAt,
        @Nullable String taxId,
        Map<String, Object> fields)
        implements Versioned {}
