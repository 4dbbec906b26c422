package com.smartsupplypro.purchasing.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file says, without tax. A credit note's figures are negative. */
record Invoice(
        List<String> sellerNames,
        List<String> sellerTaxIds,
        String number,
        LocalDate date,
        String currency,
        @Nullable String orderNumber,
        BigDecimal total,
        List<Line> lines,
        List<Charge> charges) {
    record Line(
            @Nullable String description,
            @Nullable String supplierSku,
            @Nullable String buyerSku,
            @Nullable String barcode,
            @Nullable BigDecimal quantity,
            @Nullable String unit,
            BigDecimal amount) {}

    /** An allowance is the opposite of a charge, whatever the sign of its amount. */
    record Charge(@Nullable String description, boolean allowance, BigDecimal amount) {}
}
