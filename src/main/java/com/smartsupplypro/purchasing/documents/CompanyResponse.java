package com.smartsupplypro.purchasing.documents;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** All is null until it is set. */
@Schema(name = "Company")
public record CompanyResponse(
        long version,
        @Nullable String name,
        @Nullable String address,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String taxId) {}
