package com.smartsupplypro.purchasing.bills;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.corrections.RevaluationResponse;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder(toBuilder = true)
public record BillResponse(
        String id,
        long version,
        String supplierId,
        String supplierName,
        String number,
        LocalDate date,
        BillStatus status,
        String currency,
        @Nullable BigDecimal exchangeRate,
        BigDecimal total,
        List<BillLineResponse> lines,
        List<ChargeResponse> charges,
        @Schema(description = "Empty unless it is booked") List<BillMatch> matches,
        String createdBy,
        Instant createdAt,
        Instant updatedAt,

        @Schema(description = "Once it is booked: its date, or the first day that was open then") @Nullable
        LocalDate countsFrom,

        @Schema(description = "Only in the answer to booking or voiding it, with the goods that it has received")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        RevaluationResponse.@Nullable Effect effect,

        @Schema(description = "There too: the items whose values have followed through builds")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<RevaluationResponse.ReachedItem> reached,

        @Schema(description = "There too, if it has booked or changed late entries: their day")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        LocalDate lateOn)
        implements Versioned {

    @Builder
    public record BillLineResponse(
            @Nullable String itemId,
            @Nullable String itemName,
            @Nullable String sku,
            @Nullable String description,
            @Nullable String supplierSku,
            @Nullable Quantity quantity,
            @Nullable String unit,
            BigDecimal amount,
            @Nullable String orderId,
            @Nullable String orderNumber,
            @Nullable String itemUnit,
            @Nullable String packName,
            @Nullable Quantity packSize,
            @Nullable String entryId,

            @Schema(description = "Its unit is the pack") boolean inPacks,

            @Schema(description = "False while its unit is neither the item's nor its pack's")
            boolean unitKnown) {}

    public record ChargeResponse(
            String description,
            BigDecimal amount,
            boolean landed,
            @Nullable String orderId,
            @Nullable String orderNumber) {}

    /** Its amounts are in the installation's currency. */
    @Builder
    public record BillMatch(
            @Schema(description = "Its index. Null where only a charge has reached the receipt.") @Nullable
            Integer line,

            String entryId,
            String itemId,
            String itemName,
            @Nullable String unit,
            Instant receivedAt,

            @Schema(description = "Whether the bill has booked this receipt itself")
            boolean received,

            Quantity quantity,
            @Schema(description = "Its share of the line") BigDecimal amount,

            @Schema(description = "What that is more than its cost as received")
            BigDecimal difference,

            @Schema(description = "Its share of the landed charges")
            BigDecimal landedCost) {}
}
