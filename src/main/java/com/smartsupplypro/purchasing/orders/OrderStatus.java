package com.smartsupplypro.purchasing.orders;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public enum OrderStatus {
    DRAFT,
    ORDERED,
    PARTIALLY_RECEIVED,
    RECEIVED,
    CANCELLED,
    CLOSED;

    public static final String OPEN = "('DRAFT', 'ORDERED', 'PARTIALLY_RECEIVED')";
    static final String AWAITED = "('ORDERED', 'PARTIALLY_RECEIVED')";

    public boolean isOpen() {
        return this == DRAFT || isAwaited();
    }

    /** All has come that ever will. */
    public boolean isDelivered() {
        return this == RECEIVED || this == CLOSED;
    }

    boolean isAwaited() {
        return this == ORDERED || this == PARTIALLY_RECEIVED;
    }

    public boolean isOverdue(@Nullable LocalDate expectedOn, LocalDate today) {
        return isAwaited() && expectedOn != null && expectedOn.isBefore(today);
    }
}
