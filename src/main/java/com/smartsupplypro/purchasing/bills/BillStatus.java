package com.smartsupplypro.purchasing.bills;

public enum BillStatus {
    DRAFT,
    BOOKED,
    VOID
}
