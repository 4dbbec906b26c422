package com.smartsupplypro.inventory.books.totals;

import com.smartsupplypro.inventory.books.costing.Reason;
import java.util.Map;

/** The lines of the financial summary. */
public enum SummaryLine {
    PURCHASES,
    RETURNS_IN,
    COGS,
    WRITE_OFF;

    public Flow sumOf(Map<Reason, Flow> byReason) {
        Flow sum = Flow.NONE;
        for (Map.Entry<Reason, Flow> total : byReason.entrySet()) {
            sum = of(total.getKey(), true) == this ? sum.plus(total.getValue().inbound()) : sum;
            sum = of(total.getKey(), false) == this ? sum.plus(total.getValue().outbound()) : sum;
        }
        return sum;
    }

    private static SummaryLine of(Reason reason, boolean inbound) {
        return switch (reason) {
            case INITIAL_STOCK, PURCHASE, RETURNED_TO_SUPPLIER, PRICE_CHANGE -> PURCHASES;
            case RETURNED_BY_CUSTOMER -> RETURNS_IN;
            case SOLD -> COGS;
            case SCRAPPED, DESTROYED, DAMAGED, EXPIRED, LOST, STOCK_COUNT -> WRITE_OFF;
            case MANUAL_UPDATE -> inbound ? PURCHASES : COGS;
        };
    }
}
