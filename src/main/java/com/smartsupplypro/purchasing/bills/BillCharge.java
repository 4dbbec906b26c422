package com.smartsupplypro.purchasing.bills;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Embeddable
record BillCharge(
        String description,
        BigDecimal amount,
        boolean landed,
        @Nullable Long orderId) {}
