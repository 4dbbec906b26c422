package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.history.PostedRecords;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.stock.counts.CountValidator;
import com.smartsupplypro.stock.movements.MovementValidator;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.validation.Elements;
import jakarta.validation.Valid;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class RevaluationService {
    private final PostedRecords records;
    private final OrderReceipts orders;
    private final ItemLocks locks;
    private final MergedItems merges;
    private final Ledger ledger;
    private final MovementValidator movements;
    private final CountValidator counts;
    private final CorrectionMapper mapper;
    private final CorrectionValidator validator;
    private final RevaluationQueries queries;

    /** Whose entries the caller may correct. */
    public enum Reach {
        OWN_RECENT_ENTRIES,
        EVERYTHING
    }

    public RevaluationResponse revalue(@Valid RevaluationRequest request, Late late, Reach reach) {
        validator.checkMayAddCosts(request, late, reach);
        Set<Long> ids = new HashSet<>(idsIn(request.allCorrections(), Correction::entryId, Ids.ENTRY));
        request.allLandedCosts().forEach(cost -> ids.addAll(idsIn(cost.allEntryIds(), id -> id, Ids.ENTRY)));
        Map<Long, List<Long>> deliveries = new HashMap<>();
        RowLimit spread = new RowLimit();
        for (long receiptId : idsIn(request.allLandedCosts(), LandedCost::receiptId, Ids.RECEIPT)) {
            List<Long> entries = deliveries.computeIfAbsent(receiptId, orders::entriesOf);
            spread.hold(entries.size());
            ids.addAll(entries);
        }
        List<Long> orderIds = idsIn(request.allLandedCosts(), LandedCost::orderId, Ids.ORDER);
        OrderReceipts.Locked receipts = orders.lock(ids, orderIds);
        for (LandedCost cost : request.allLandedCosts()) {
            List<Long> ofOrder =
                    receipts.receiptsOf(Ids.ORDER.parse(cost.orderId())).orElse(List.of());
            spread.hold(ofOrder.size() + cost.allEntryIds().size());
            ids.addAll(ofOrder);
        }
        List<Long> transferIds = idsIn(request.allCorrections(), Correction::transferId, Ids.TRANSFER);
        List<Long> buildIds = idsIn(request.allCorrections(), Correction::buildId, Ids.BUILD);
        List<Long> ofEntries = records.entries(ids).values().stream()
                .map(ItemEntry::itemId)
                .distinct()
                .toList();
        List<Long> ofBuilds = records.builds(buildIds).values().stream()
                .flatMap(build -> build.entries().stream())
                .map(ItemEntry::itemId)
                .toList();
        LockedItems items = locks.lockNamed(
                Stream.<NamesItem.Reference>concat(request.allMovements().stream(), request.allCounts().stream())
                        .toList(),
                Stream.of(
                                ofEntries.stream(),
                                ofBuilds.stream(),
                                records.transfers(transferIds).values().stream().map(StoredTransfer::itemId))
                        .flatMap(each -> each)
                        .toList());
        Stream<Long> merged = ofEntries.stream()
                .filter(id -> items.find(id).isEmpty() && merges.of(id).isPresent());
        Map<Long, Item> further =
                locks.lockFurther(Stream.concat(ofBuilds.stream(), merged).toList());
        Map<Long, Long> reversals = records.reversalsOf(ids);
        ids.addAll(reversals.values());
        Subjects subjects = new Subjects(
                records.entries(ids),
                reversals,
                records.transfers(transferIds),
                records.builds(buildIds),
                items,
                further,
                receipts,
                deliveries,
                request.allLandedCosts().isEmpty() ? Map.of() : orders.returnedOf(ids));
        if (reach != Reach.EVERYTHING) {
            Elements.forEach(
                    "corrections",
                    request.allCorrections(),
                    correction -> validator.checkOwnAndRecent(correction, subjects));
        }
        int size = request.allMovements().size() + request.allCounts().size();
        Posted posted = ledger.post(new StockDocument(late.timing(), request.note(), size, lines -> {
            Amendments amendments = new Amendments(subjects, lines, mapper, validator);
            Elements.forEachWithPath("corrections", request.allCorrections(), amendments::correct);
            Elements.forEachWithPath("landedCosts", request.allLandedCosts(), amendments::spread);
            amendments.finish(receipts);
            movements.linesOf(request.allMovements(), items).addTo(lines);
            counts.linesOf(request.allCounts(), items).addTo(lines);
        }));
        return queries.get(Ids.REVALUATION.format(Objects.requireNonNull(posted.revaluationId())));
    }

    private static <T> List<Long> idsIn(List<T> elements, Function<T, @Nullable String> id, Ids kind) {
        return elements.stream()
                .map(id)
                .filter(Objects::nonNull)
                .map(kind::parse)
                .toList();
    }
}
