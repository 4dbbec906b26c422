package com.smartsupplypro.purchasing.invoices;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

/** An electronic invoice, with what the store knows of it. Amounts are without tax, and negative on a credit note. */
@Builder
record InvoiceResponse(
        String supplierName,
        @Nullable String supplierId,

        @Schema(description = "The supplier's VAT id, or else its tax number") @Nullable
        String taxId,

        String number,
        LocalDate date,
        String currency,
        @Nullable String orderNumber,

        @Schema(description = "The supplier's order with that number") @Nullable
        String orderId,

        @Schema(description = "The supplier's bill that has this number already") @Nullable
        String billId,

        BigDecimal total,
        List<InvoiceLine> lines,
        List<InvoiceCharge> charges) {

    record InvoiceLine(
            @Nullable String description,
            @Nullable String supplierSku,
            @Nullable String barcode,
            @Nullable BigDecimal quantity,

            @Schema(description = "A code of UN/ECE Recommendation 20 or 21, such as H87 for pieces") @Nullable
            String unit,

            BigDecimal amount,
            @Nullable String itemId,

            @Schema(description = "The invoice's order, if that has the item") @Nullable
            String orderId) {}

    record InvoiceCharge(
            String description,

            @Schema(description = "Negative for an allowance")
            BigDecimal amount) {}
}
