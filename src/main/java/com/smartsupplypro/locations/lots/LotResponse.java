package com.smartsupplypro.locations.lots;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record LotResponse(
        String id,
        long version,
        String itemId,
        String itemName,
        @Nullable String sku,
        @Nullable String unit,
        String lot,

        @Schema(description = "Whether the lot is a serial number")
        boolean serial,

        @Nullable LocalDate expiresOn,
        boolean expired,
        boolean blocked,
        Quantity quantity)
        implements Versioned {}
