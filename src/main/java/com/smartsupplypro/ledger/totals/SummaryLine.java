package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Reason;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of the financial summary. */
public enum SummaryLine {
    PURCHASES,
    RETURNS_IN,
    COGS,
    WRITE_OFF,
    MADE,
    USED;

    /** Whether the {@code stock_entry e} counts on the inbound side. A reversal is on its original's. */
    public static final String IS_INBOUND =
            "coalesce(e.late_inbound, (e.quantity_change_milli > 0) = (e.reversal_of is null))";

    /** Whether it is part of the cost of goods less customers' returns, which the margins divide up. */
    public static boolean isCostOfSales(Reason reason, boolean inbound) {
        return of(reason, inbound) == COGS || of(reason, inbound) == RETURNS_IN;
    }

    /** With the sign that the summary shows: what left counts above 0 on the lines that take goods out. */
    public Flow sumOf(Map<Reason, Flow> byReason) {
        Flow sum = Flow.NONE;
        for (Map.Entry<Reason, Flow> total : byReason.entrySet()) {
            sum = of(total.getKey(), true) == this ? sum.plus(total.getValue().inbound()) : sum;
            sum = of(total.getKey(), false) == this ? sum.plus(total.getValue().outbound()) : sum;
        }
        return switch (this) {
            case PURCHASES, RETURNS_IN, MADE -> sum;
            case COGS, WRITE_OFF, USED -> sum.negate();
        };
    }

    /** As SQL for {@code stock_entry e}. A reversal is on its original's line. */
    public String condition() {
        return Stream.of(true, false)
                .map(inbound -> "(" + Reason.among(reason -> of(reason, inbound) == this) + " and "
                        + (inbound ? "" : "not ") + IS_INBOUND + ")")
                .collect(Collectors.joining(" or ", "e.reason <> 'PRICE_CHANGE' and (", ")"));
    }

    private static SummaryLine of(Reason reason, boolean inbound) {
        return switch (reason) {
            case INITIAL_STOCK, PURCHASE, RETURNED_TO_SUPPLIER, PRICE_CHANGE -> PURCHASES;
            case RETURNED_BY_CUSTOMER -> RETURNS_IN;
            case SOLD, CONSUMED -> COGS;
            case SCRAPPED, DESTROYED, DAMAGED, EXPIRED, LOST, STOCK_COUNT, WRITE_DOWN -> WRITE_OFF;
            case BUILD_INPUT -> USED;
            case BUILD_OUTPUT -> MADE;
            case MERGED -> inbound ? MADE : USED;
            case MANUAL_UPDATE -> inbound ? PURCHASES : COGS;
        };
    }
}
