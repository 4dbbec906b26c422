package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.history.PostedRecords;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.stock.corrections.RevaluationQueries;
import com.smartsupplypro.stock.corrections.RevaluationResponse;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Puts a bill's differences and landed charges into the value of its receipts, or takes them out again. */
@Component
@RequiredArgsConstructor
class BillCosts {
    private final PostedRecords records;
    private final ItemLocks locks;
    private final Ledger ledger;
    private final RevaluationQueries revaluations;

    /** {@code sign} is 1 for the booking and -1 for its voiding. Empty if no value changes. */
    Optional<Posted> post(Bill bill, List<Match> matches, BigDecimal sign, Late late) {
        List<Match> changing = matches.stream()
                .filter(match ->
                        match.difference().signum() != 0 || match.landedCost().signum() != 0)
                .toList();
        if (changing.isEmpty()) {
            return Optional.empty();
        }
        Map<Long, Item> items =
                locks.lockFurther(changing.stream().map(Match::itemId).toList());
        Map<Long, ItemEntry> receipts =
                records.entries(changing.stream().map(Match::entryId).toList());
        return Optional.of(ledger.post(new StockDocument(
                late.timing(),
                bill.getNumber(),
                changing.size(),
                lines -> changing.forEach(match -> {
                    Item item = Objects.requireNonNull(items.get(match.itemId()));
                    Entry receipt = Objects.requireNonNull(receipts.get(match.entryId()))
                            .entry();
                    Blame blame = ElementBlame.of(match.line() == null ? "charges" : "lines[" + match.line() + "]", "");
                    lines.add(
                            new StockLine.BilledDifference(
                                    item, receipt, match.difference().multiply(sign)),
                            blame);
                    lines.add(
                            new StockLine.AddedCost(
                                    item, receipt, match.landedCost().multiply(sign)),
                            blame);
                }))));
    }

    BillResponse withEffect(BillResponse bill, List<Posted> posted) {
        List<RevaluationResponse> recorded = posted.stream()
                .map(Posted::revaluationId)
                .filter(Objects::nonNull)
                .map(id -> revaluations.get(Ids.REVALUATION.format(id)))
                .toList();
        Map<String, RevaluationResponse.ReachedItem> reached = new LinkedHashMap<>();
        recorded.forEach(revaluation -> revaluation
                .reached()
                .forEach(item -> reached.merge(
                        item.itemId(),
                        item,
                        (one, other) -> new RevaluationResponse.ReachedItem(
                                one.itemId(),
                                one.itemName(),
                                Math.max(one.entriesRevalued(), other.entriesRevalued()),
                                one.valueChange().add(other.valueChange())))));
        return bill.toBuilder()
                .effect(RevaluationResponse.Effect.ofAll(
                        posted.stream().map(Posted::flows).toList()))
                .reached(List.copyOf(reached.values()))
                .lateOn(recorded.stream()
                        .map(RevaluationResponse::lateOn)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null))
                .build();
    }
}
