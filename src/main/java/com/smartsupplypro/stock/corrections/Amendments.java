package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.validation.Elements;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;

/** Turns a request's corrections and landed costs into lines for the ledger. Voiding comes last, so a rebate can make way for it. */
@RequiredArgsConstructor
final class Amendments {
    private final Subjects subjects;
    private final StockDocument.Lines lines;
    private final CorrectionMapper mapper;
    private final CorrectionValidator validator;
    private final Map<Long, Corrected> corrected = new LinkedHashMap<>();

    private final Set<Long> voidedTransfers = new HashSet<>();

    private final Set<Long> correctedBuilds = new HashSet<>();
    private final List<Corrected> ofVoidedBuilds = new ArrayList<>();

    private record Corrected(Subjects.Subject subject, boolean voids, String path) {}

    void correct(Correction correction, String path) {
        if (correction.transferId() != null) {
            voidTransfer(correction.transferId());
            return;
        } else if (correction.buildId() != null) {
            correctBuild(subjects.build(correction.buildId()), correction, path);
            return;
        }
        Subjects.Subject subject = subjects.get(Objects.requireNonNull(correction.entryId()), "entryId");
        if (corrected.put(subject.stored().id(), new Corrected(subject, correction.isVoiding(), path)) != null) {
            throw InvalidRequestException.inField("entryId", Message.of("stock.correction.repeated"));
        }
        validator.check(subject, correction);
        lines.add(mapper.toLine(correction, subject.item(), subject.stored()), ElementBlame.of(path, ""));
    }

    void spread(LandedCost cost, String path) {
        List<Subjects.Subject> receipts = new ArrayList<>();
        subjects.receiptsOf(cost).stream()
                .filter(receipt -> !isBeingDropped(receipt, cost))
                .forEach(receipts::add);
        Elements.forEach(
                "entryIds", cost.allEntryIds(), id -> receipts.add(checkedReceipt(subjects.get(id, ""), cost)));
        Map<Long, BigDecimal> shares = Shares.of(
                        cost.amount(),
                        cost.by(),
                        receipts.stream().map(this::current).toList(),
                        receipt -> cost.allEntryIds().isEmpty() ? subjects.returnedOf(receipt) : Quantity.ZERO)
                .orElseThrow(() -> InvalidRequestException.inField("by", Message.of("stock.landed.basis.zero")));
        for (Subjects.Subject receipt : receipts) {
            BigDecimal share =
                    Objects.requireNonNull(shares.get(receipt.stored().id()));
            if (share.signum() != 0) {
                lines.add(
                        new StockLine.AddedCost(receipt.item(), receipt.stored(), share),
                        ElementBlame.of(path, "amount"));
            }
        }
    }

    /** Voids, and lets the orders follow. What falls goes first, to make room on its line for what rises. */
    void finish(OrderReceipts.Locked orders) {
        corrected.values().stream().filter(Corrected::voids).forEach(this::drop);
        ofVoidedBuilds.forEach(this::drop);
        corrected.values().stream()
                .sorted(Comparator.comparing(each -> current(each.subject())
                        .fact()
                        .change()
                        .minus(each.subject().stored().fact().change())))
                .forEach(each -> Elements.at(each.path(), () -> {
                    Subjects.Subject subject = each.subject();
                    validator.checkResult(current(subject));
                    orders.follow(
                            new ItemEntry(subject.item().getId(), subject.stored()),
                            current(subject).fact().change());
                }));
    }

    private void correctBuild(StoredBuild build, Correction correction, String path) {
        if (!correctedBuilds.add(build.id())) {
            throw InvalidRequestException.inField("buildId", Message.of("stock.correction.repeated"));
        }
        validator.check(build);
        StockLine.BuildCorrection line = new StockLine.BuildCorrection(
                build, subjects.itemsOfBuilds(), correction.extraCost(), correction.occurredAt());
        if (correction.isVoiding()) {
            build.entries()
                    .forEach(each -> ofVoidedBuilds.add(new Corrected(
                            new Subjects.Subject(line.itemOf(each), each.entry(), null, false), true, path)));
        } else {
            lines.add(line, ElementBlame.of(path, ""));
        }
    }

    private void voidTransfer(String id) {
        StoredTransfer transfer = subjects.transfer(id);
        if (!voidedTransfers.add(transfer.id())) {
            throw InvalidRequestException.inField("transferId", Message.of("stock.correction.repeated"));
        }
        validator.check(transfer);
        lines.add(new StockLine.TransferVoiding(subjects.item(transfer.itemId(), "transferId", id), transfer));
    }

    private void drop(Corrected each) {
        Subjects.Subject subject = each.subject();
        Stream.of(subject.stored(), subject.reversal())
                .filter(Objects::nonNull)
                .forEach(stored ->
                        lines.add(new StockLine.Voiding(subject.item(), stored), ElementBlame.of(each.path(), "")));
    }

    private Subjects.Subject checkedReceipt(Subjects.Subject subject, LandedCost cost) {
        // One that is given another reason may still lose its share.
        if (!Shares.isReceipt(current(subject).fact())
                && !Shares.isReceipt(subject.stored().fact())) {
            throw InvalidRequestException.businessRuleViolation("stock.landed.no.receipt");
        }
        if (subject.reversal() != null || subject.stored().fact().voided() || isBeingDropped(subject, cost)) {
            throw new BusinessStateException("stock.landed.undone");
        }
        return subject;
    }

    /** Such a receipt takes only what cancels its earlier shares. */
    private boolean isBeingDropped(Subjects.Subject receipt, LandedCost cost) {
        Corrected correction = corrected.get(receipt.stored().id());
        return correction != null
                && correction.voids()
                && current(receipt).fact().landedCost().signum()
                        != -cost.amount().signum();
    }

    private Entry current(Subjects.Subject subject) {
        return lines.current(subject.item(), subject.stored());
    }
}
