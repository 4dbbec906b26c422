package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.EntryResponse;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one request has received, without the lines that have been reversed or voided since. */
record ReceiptResponse(
        @Schema(description = "A landed cost can name it as receiptId")
        String id,

        Instant receivedAt,
        @Nullable String deliveryNote,
        BigDecimal exchangeRate,
        String createdBy,
        List<ReceivedLine> lines) {
    record ReceivedLine(
            String entryId,
            String itemId,
            String itemName,
            @Nullable String unit,
            Quantity quantity,
            Quantity returned,
            @Schema(description = "In the order's currency") BigDecimal unitCost,

            @Schema(description = "In the installation's currency, with landed costs")
            BigDecimal value,

            List<EntryResponse.EntryAllocation> allocations) {}
}
