package com.smartsupplypro.analytics;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Flow;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;

public record FinancialSummary(
        String method,
        LocalDate fromDate,
        LocalDate toDate,
        Quantity openingQty,
        BigDecimal openingValue,
        Quantity purchasesQty,
        BigDecimal purchasesCost,
        Quantity returnsInQty,
        BigDecimal returnsInCost,
        Quantity cogsQty,
        BigDecimal cogsCost,
        Quantity writeOffQty,
        BigDecimal writeOffCost,
        Quantity endingQty,
        BigDecimal endingValue,
        Quantity madeQty,
        BigDecimal madeCost,
        Quantity usedQty,
        BigDecimal usedCost) {
    static FinancialSummary of(String method, FiscalPeriod period, Flow opening, Map<Reason, Flow> byReason) {
        Flow purchases = SummaryLine.PURCHASES.sumOf(byReason);
        Flow returnsIn = SummaryLine.RETURNS_IN.sumOf(byReason);
        Flow cogs = SummaryLine.COGS.sumOf(byReason);
        Flow writeOff = SummaryLine.WRITE_OFF.sumOf(byReason);
        Flow made = SummaryLine.MADE.sumOf(byReason);
        Flow used = SummaryLine.USED.sumOf(byReason);
        Flow ending = byReason.values().stream().reduce(opening, Flow::plus);
        return new FinancialSummary(
                method,
                period.from(),
                period.to(),
                opening.netQuantity(),
                opening.netValue(),
                purchases.netQuantity(),
                purchases.netValue(),
                returnsIn.netQuantity(),
                returnsIn.netValue(),
                cogs.netQuantity(),
                cogs.netValue(),
                writeOff.netQuantity(),
                writeOff.netValue(),
                ending.netQuantity(),
                ending.netValue(),
                made.netQuantity(),
                made.netValue(),
                used.netQuantity(),
                used.netValue());
    }
}
