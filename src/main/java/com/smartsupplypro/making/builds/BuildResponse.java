package com.smartsupplypro.making.builds;

import com.smartsupplypro.stock.EntryResponse;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record BuildResponse(
        String id,

        @Schema(description = "The inputs' value and the extra cost, which the outputs share")
        BigDecimal cost,

        BigDecimal extraCost,
        Instant occurredAt,
        @Nullable String reference,
        @Nullable String note,
        boolean voided,
        String createdBy,
        Instant recordedAt,
        @Schema(description = "The inputs first") List<EntryResponse> entries) {}
