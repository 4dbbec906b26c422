package com.smartsupplypro.analytics;

import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.totals.Flow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;

record FinancialSummary(
        String method,
        LocalDate fromDate,
        LocalDate toDate,
        long openingQty,
        BigDecimal openingValue,
        long purchasesQty,
        BigDecimal purchasesCost,
        long returnsInQty,
        BigDecimal returnsInCost,
        long cogsQty,
        BigDecimal cogsCost,
        long writeOffQty,
        BigDecimal writeOffCost,
        long endingQty,
        BigDecimal endingValue) {
    private enum Line {
        PURCHASES,
        RETURNS_IN,
        COGS,
        WRITE_OFF
    }

    static FinancialSummary of(FiscalPeriod period, Flow opening, Map<Reason, Flow> byReason) {
        Map<Line, Flow> lines = new EnumMap<>(Line.class);
        byReason.forEach((reason, flow) -> {
            lines.merge(lineOf(reason, true), flow.inbound(), Flow::plus);
            lines.merge(lineOf(reason, false), flow.outbound(), Flow::plus);
        });
        Flow purchases = lines.getOrDefault(Line.PURCHASES, Flow.NONE);
        Flow returnsIn = lines.getOrDefault(Line.RETURNS_IN, Flow.NONE);
        Flow cogs = lines.getOrDefault(Line.COGS, Flow.NONE);
        Flow writeOff = lines.getOrDefault(Line.WRITE_OFF, Flow.NONE);
        Flow ending = byReason.values().stream().reduce(opening, Flow::plus);
        return new FinancialSummary(
                "WAC",
                period.from(),
                period.to(),
                opening.netQuantity(),
                opening.netValue(),
                purchases.netQuantity(),
                purchases.netValue(),
                returnsIn.netQuantity(),
                returnsIn.netValue(),
                -cogs.netQuantity(),
                cogs.netValue().negate(),
                -writeOff.netQuantity(),
                writeOff.netValue().negate(),
                ending.netQuantity(),
                ending.netValue());
    }

    private static Line lineOf(Reason reason, boolean inbound) {
        return switch (reason) {
            case INITIAL_STOCK, PURCHASE, RETURNED_TO_SUPPLIER, PRICE_CHANGE -> Line.PURCHASES;
            case RETURNED_BY_CUSTOMER -> Line.RETURNS_IN;
            case SOLD -> Line.COGS;
            case SCRAPPED, DESTROYED, DAMAGED, EXPIRED, LOST, STOCK_COUNT -> Line.WRITE_OFF;
            case MANUAL_UPDATE -> inbound ? Line.PURCHASES : Line.COGS;
        };
    }
}
