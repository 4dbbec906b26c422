package com.smartsupplypro.locations.lots;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"itemId", "itemName", "sku", "unit", "lot", "serial", "expired", "quantity"})
record LotRequest(
        @Nullable String id,
        @Nullable Long version,
        @Nullable LocalDate expiresOn,

        @Schema(description = "A blocked lot is never sold") @Nullable
        Boolean blocked) {}
