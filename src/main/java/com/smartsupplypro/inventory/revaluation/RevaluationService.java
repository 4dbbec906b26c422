package com.smartsupplypro.inventory.revaluation;

import com.smartsupplypro.inventory.LockedItems;
import com.smartsupplypro.inventory.NamesItem;
import com.smartsupplypro.inventory.OrderReceipts;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.books.replay.Revision;
import com.smartsupplypro.inventory.books.replay.Revisions;
import com.smartsupplypro.inventory.places.transfers.Transfer;
import com.smartsupplypro.inventory.places.transfers.TransferStore;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.validation.Elements;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@RequiredArgsConstructor
public class RevaluationService {
    private final EntryReader entries;
    private final TransferStore transfers;
    private final OrderReceipts orders;
    private final StockEditor editor;
    private final Revisions revisions;
    private final CorrectionValidator validator;
    private final RevaluationQueries queries;

    /** Whose entries the caller may correct. */
    public enum Reach {
        OWN_RECENT_ENTRIES,
        EVERYTHING
    }

    /** The request must have passed its constraints. */
    public RevaluationResponse revalue(RevaluationRequest request, Reach reach) {
        if (reach != Reach.EVERYTHING && !request.allLandedCosts().isEmpty()) {
            throw new AccessDeniedException("Landed costs are the administrator's");
        }
        Set<Long> ids = namedEntries(request);
        List<Long> orderIds = request.allLandedCosts().stream()
                .map(LandedCost::orderId)
                .filter(Objects::nonNull)
                .map(Ids.ORDER::parse)
                .distinct()
                .toList();
        OrderReceipts.Locked receipts = orders.lock(ids, orderIds);
        RowLimit spread = new RowLimit();
        for (LandedCost cost : request.allLandedCosts()) {
            List<Long> ofOrder =
                    receipts.receiptsOf(Ids.ORDER.parse(cost.orderId())).orElse(List.of());
            spread.hold(ofOrder.size() + cost.allEntryIds().size());
            ids.addAll(ofOrder);
        }
        List<Long> transferIds = request.allCorrections().stream()
                .map(Correction::transferId)
                .filter(Objects::nonNull)
                .map(Ids.TRANSFER::parse)
                .toList();
        LockedItems items = editor.lock(
                Stream.<NamesItem.Reference>concat(request.allMovements().stream(), request.allCounts().stream())
                        .toList(),
                Stream.concat(
                                entries.findAll(ids).values().stream().map(Posting::itemId),
                                transfers.findAll(transferIds).values().stream().map(Transfer::itemId))
                        .toList());
        Map<Long, Long> reversals = entries.reversalsOf(ids);
        ids.addAll(reversals.values());
        Subjects subjects =
                new Subjects(entries.findAll(ids), reversals, transfers.findAll(transferIds), items, receipts);
        if (reach != Reach.EVERYTHING) {
            Elements.forEach(
                    "corrections",
                    request.allCorrections(),
                    correction -> validator.checkOwnAndRecent(correction, subjects));
        }

        Revision revision = revisions.open(
                request.allMovements().size() + request.allCounts().size());
        Amendments amendments = new Amendments(subjects, revision, validator);
        Elements.forEachWithPath("corrections", request.allCorrections(), amendments::correct);
        Elements.forEachWithPath("landedCosts", request.allLandedCosts(), amendments::spread);
        amendments.finish(receipts);
        amendments.getVoidedTransfers().forEach(transfers::markVoided);
        StockEditor.Batch batch = new StockEditor.Batch(items, revision);
        Elements.forEachWithPath("movements", request.allMovements(), batch::move);
        Elements.forEachWithPath("counts", request.allCounts(), batch::count);
        return queries.get(Ids.REVALUATION.format(revision.record(request.note())));
    }

    private static Set<Long> namedEntries(RevaluationRequest request) {
        return Stream.concat(
                        request.allCorrections().stream()
                                .map(Correction::entryId)
                                .filter(Objects::nonNull),
                        request.allLandedCosts().stream().flatMap(cost -> cost.allEntryIds().stream()))
                .map(Ids.ENTRY::parse)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
