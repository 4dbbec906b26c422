package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import lombok.With;
import org.jspecify.annotations.Nullable;

@Embeddable
record BillLine(
        @With @Nullable Long itemId,
        @Nullable String description,
        @Nullable String supplierSku,
        @Column(name = "quantity_milli") @Nullable Quantity quantity,
        @Nullable String unit,
        BigDecimal amount,
        @Nullable Long orderId,
        @Nullable Long entryId) {}
