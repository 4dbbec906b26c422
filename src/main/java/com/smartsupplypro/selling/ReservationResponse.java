package com.smartsupplypro.selling;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ReservationResponse(
        String id,
        long version,
        String reference,
        ReservationStatus status,
        @Nullable Instant expiresAt,
        List<ReservedLine> lines,
        String createdBy,
        Instant createdAt,
        @Nullable String customer,
        @Nullable String address,
        @Nullable LocalDate dueOn,
        @Nullable String note,

        @Schema(description = "It is open, and no line is short")
        boolean ready)
        implements Versioned {
    public record ReservedLine(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            int decimals,
            Tracking tracking,
            Quantity quantity,
            Quantity fulfilled,
            @Nullable BigDecimal salePrice,

            @Schema(
                    description =
                            "What present stock covers of the rest, when the earlier reservations are served first")
            Quantity ready,

            @JsonProperty("short") Quantity lacking,

            @Schema(description = "Of a kit with a price: the lines that hold its stock")
            List<ReservedLine> parts) {}
}
