package com.smartsupplypro.inventory.revaluation;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.OrderReceipts;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.books.replay.Revision;
import com.smartsupplypro.inventory.places.transfers.Transfer;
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
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** Turns a request's corrections and landed costs into new facts. Voiding comes last, so a rebate can make way for it. */
@RequiredArgsConstructor
final class Amendments {
    private final Subjects subjects;
    private final Revision revision;
    private final CorrectionValidator validator;
    private final Map<Long, Corrected> corrected = new LinkedHashMap<>();

    @Getter
    private final Set<Long> voidedTransfers = new HashSet<>();

    private record Corrected(Subjects.Subject subject, boolean voids, String path) {}

    void correct(Correction correction, String path) {
        if (correction.transferId() != null) {
            voidTransfer(correction.transferId());
            return;
        }
        Subjects.Subject subject = subjects.get(Objects.requireNonNull(correction.entryId()), "entryId");
        if (corrected.put(subject.stored().id(), new Corrected(subject, correction.isVoiding(), path)) != null) {
            throw InvalidRequestException.inField("entryId", Message.of("stock.correction.repeated"));
        }
        validator.check(subject, correction);
        Entry entry = subject.stored();
        Fact fact = entry.fact();
        fact = correction.change() == null ? fact : fact.withChange(correction.change());
        fact = correction.counted() == null ? fact : fact.withCounted(correction.counted());
        fact = correction.reason() == null ? fact : fact.withReason(correction.reason());
        fact = correction.unitCost() == null ? fact : fact.withGivenCost(correction.unitCost());
        entry = correction.occurredAt() == null
                ? entry
                : revision.moved(subject.item(), entry, correction.occurredAt());
        revision.correct(subject.item(), subject.stored(), entry.withFact(fact), path);
    }

    void spread(LandedCost cost, String path) {
        List<Subjects.Subject> receipts = new ArrayList<>();
        if (cost.orderId() != null) {
            subjects.receiptsOf(cost.orderId()).stream()
                    .filter(receipt -> !isBeingDropped(receipt, cost))
                    .forEach(receipts::add);
        }
        Elements.forEach(
                "entryIds", cost.allEntryIds(), id -> receipts.add(checkedReceipt(subjects.get(id, ""), cost)));
        Map<Long, BigDecimal> shares =
                Shares.of(cost, receipts.stream().map(this::current).toList());
        for (Subjects.Subject receipt : receipts) {
            Entry entry = current(receipt);
            BigDecimal share = Objects.requireNonNull(shares.get(entry.id()));
            if (share.signum() != 0) {
                revision.correct(
                        receipt.item(),
                        receipt.stored(),
                        entry.withFact(entry.fact()
                                .withLandedCost(entry.fact().landedCost().add(share))),
                        path + ".amount");
            }
        }
    }

    /** Voids, and lets the orders follow. What falls goes first, to make room on its line for what rises. */
    void finish(OrderReceipts.Locked orders) {
        corrected.values().stream().filter(Corrected::voids).forEach(this::drop);
        corrected.values().stream()
                .sorted(Comparator.comparing(each -> current(each.subject())
                        .fact()
                        .change()
                        .minus(each.subject().stored().fact().change())))
                .forEach(each -> Elements.at(each.path(), () -> {
                    Subjects.Subject subject = each.subject();
                    validator.checkResult(current(subject));
                    orders.follow(
                            new Posting(subject.item().getId(), subject.stored()),
                            current(subject).fact().change());
                }));
    }

    private void voidTransfer(String id) {
        Transfer transfer = subjects.transfer(id);
        if (!voidedTransfers.add(transfer.id())) {
            throw InvalidRequestException.inField("transferId", Message.of("stock.correction.repeated"));
        }
        validator.check(transfer);
        revision.voidTransfer(
                subjects.item(transfer.itemId(), "transferId", id), transfer.position(), transfer.quantity());
    }

    private void drop(Corrected each) {
        Subjects.Subject subject = each.subject();
        Stream.of(subject.stored(), subject.reversal()).filter(Objects::nonNull).forEach(stored -> {
            Entry entry = revision.current(subject.item(), stored);
            revision.correct(subject.item(), stored, entry.withFact(entry.fact().withVoided(true)), each.path());
        });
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
        return revision.current(subject.item(), subject.stored());
    }
}
