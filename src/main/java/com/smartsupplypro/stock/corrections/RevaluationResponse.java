package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.ledger.model.Facts;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Flow;
import com.smartsupplypro.ledger.totals.SummaryLine;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record RevaluationResponse(
        String id,

        @Schema(description = "Null where revalue=true on another route has made it") @Nullable
        String note,

        String createdBy,
        Instant createdAt,

        @Schema(description = "The first 5000. In a page, of more than 100 only the first that match its filter.")
        List<FactChange> changes,

        int changeCount,

        @Schema(description = "The entries that existed, and now have another change, value or quantityAfter")
        long entriesRevalued,

        Effect effect,

        @Schema(
                description =
                        "The items whose values have followed through builds and merges: the first 1000, in a page the first 100")
        List<ReachedItem> reached,

        int reachedCount,

        @Schema(description = "The day of the late entries that it has booked or changed") @Nullable
        LocalDate lateOn) {

    public record ReachedItem(
            String itemId,
            String itemName,
            long entriesRevalued,
            @Schema(description = "Of its stock today") BigDecimal valueChange) {}

    public record FactChange(
            String itemId,
            String itemName,
            @Nullable String unit,
            @Nullable String entryId,
            @Nullable String transferId,

            @Schema(description = "Null for a new entry") @Nullable
            Facts before,

            Facts after) {}

    /** By how much each line of the financial summary moves, over all time. */
    public record Effect(
            BigDecimal purchasesCost,
            BigDecimal returnsInCost,
            BigDecimal cogsCost,
            BigDecimal writeOffCost,
            BigDecimal endingValue,
            BigDecimal madeCost,
            BigDecimal usedCost) {

        public static Effect ofAll(Collection<Map<Reason, Flow>> parts) {
            Map<Reason, Flow> whole = new EnumMap<>(Reason.class);
            parts.forEach(part -> part.forEach((reason, flow) -> whole.merge(reason, flow, Flow::plus)));
            return of(whole);
        }

        public static Effect of(Map<Reason, Flow> byReason) {
            return of(
                    SummaryLine.PURCHASES.sumOf(byReason).netValue(),
                    SummaryLine.RETURNS_IN.sumOf(byReason).netValue(),
                    SummaryLine.COGS.sumOf(byReason).netValue(),
                    SummaryLine.WRITE_OFF.sumOf(byReason).netValue(),
                    SummaryLine.MADE.sumOf(byReason).netValue(),
                    SummaryLine.USED.sumOf(byReason).netValue());
        }

        static Effect of(
                BigDecimal purchases,
                BigDecimal returnsIn,
                BigDecimal cogs,
                BigDecimal writeOff,
                BigDecimal made,
                BigDecimal used) {
            return new Effect(
                    purchases,
                    returnsIn,
                    cogs,
                    writeOff,
                    purchases
                            .add(returnsIn)
                            .add(made)
                            .subtract(used)
                            .subtract(cogs)
                            .subtract(writeOff),
                    made,
                    used);
        }
    }
}
