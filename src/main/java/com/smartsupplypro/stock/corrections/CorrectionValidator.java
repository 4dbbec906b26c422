package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class CorrectionValidator {
    private static final Duration OWN_FOR = Duration.ofHours(24);

    private final BusinessCalendar calendar;

    void checkMayAddCosts(RevaluationRequest request, Late late, RevaluationService.Reach reach) {
        if (reach != RevaluationService.Reach.EVERYTHING
                && (late.isAllowed() || !request.allLandedCosts().isEmpty())) {
            throw new AccessDeniedException("Landed and late costs are the administrator's");
        }
    }

    /** What a USER may correct. */
    void checkOwnAndRecent(Correction correction, Subjects subjects) {
        if (correction.buildId() != null) {
            Entry.Source source = subjects.build(correction.buildId()).first().source();
            checkOwnAndRecent(source.createdBy(), source.recordedAt());
        } else if (correction.transferId() != null) {
            StoredTransfer transfer = subjects.transfer(correction.transferId());
            checkOwnAndRecent(transfer.createdBy(), transfer.position().time());
        } else {
            Subjects.Subject subject = subjects.get(Objects.requireNonNull(correction.entryId()), "entryId");
            Stream.of(subject.stored(), subject.reversal())
                    .filter(Objects::nonNull)
                    .map(Entry::source)
                    .forEach(source -> checkOwnAndRecent(source.createdBy(), source.recordedAt()));
        }
    }

    private void checkOwnAndRecent(String createdBy, Instant recordedAt) {
        if (!Texts.identity(createdBy).equals(Texts.identity(CurrentUser.email()))
                || recordedAt.isBefore(calendar.now().minus(OWN_FOR))) {
            throw new AccessDeniedException("The entry is another user's, or too old");
        }
    }

    void check(StoredTransfer transfer) {
        refuseIf(transfer.voided(), "transferId", "stock.transfer.voided");
    }

    void check(StoredBuild build) {
        refuseIf(build.first().fact().voided(), "buildId", "stock.correction.build.voided");
    }

    void check(Subjects.Subject subject, Correction correction) {
        Fact fact = subject.stored().fact();
        refuseIf(fact.isLate(), "entryId", "stock.correction.of.late");
        refuseIf(fact.reason() == Reason.PRICE_CHANGE, "entryId", "stock.correction.of.price");
        refuseIf(fact.reversalOf() != null, "entryId", "stock.correction.of.reversal");
        refuseIf(fact.voided(), "entryId", "stock.correction.of.voided");
        refuseIf(fact.reason() == Reason.MERGED, "entryId", "stock.correction.of.merge");
        refuseIf(fact.build() != null && !correction.onlyResizes(), "entryId", "stock.correction.of.build");
        if (correction.isVoiding()) {
            return;
        }
        refuseIf(fact.reason() == Reason.WRITE_DOWN, "entryId", "stock.correction.of.write.down");
        refuseIf(subject.reversal() != null, "entryId", "stock.correction.of.reversed");
        subject.item().checkDecimals("change", correction.change());
        subject.item().checkDecimals("counted", correction.counted());
        Reason reason = Objects.requireNonNullElse(correction.reason(), fact.reason());
        refuseIf(reason != fact.reason() && subject.isOrderReceipt(), "reason", "stock.correction.reason.order");
        if (fact.counted() == null) {
            checkMovement(fact, reason, correction);
        } else {
            rejectIf(correction.change() != null, "change", "stock.correction.count.change");
            refuseIf(reason != fact.reason(), "reason", "stock.correction.reason.count");
        }
        rejectIf(correction.salePrice() != null && !reason.isWithCustomer(), "salePrice", "selling.not.a.sale");
        rejectIf(correction.customer() != null && !reason.isWithCustomer(), "customer", "selling.not.a.sale");
        rejectIf(correction.unitCost() != null && fact.returnOf() != null, "unitCost", "stock.return.cost");
        rejectIf(
                correction.unitCost() != null && (fact.change().signum() < 0 || reason == Reason.STOCK_COUNT),
                "unitCost",
                "stock.correction.cost.derived");
    }

    /** Once the landed costs of the same request are known. */
    void checkResult(Entry entry) {
        refuseIf(
                entry.fact().landedCost().signum() != 0 && (entry.fact().voided() || !Shares.isReceipt(entry.fact())),
                "entryId",
                "stock.landed.remains");
    }

    private static void checkMovement(Fact fact, Reason reason, Correction correction) {
        Quantity change = Objects.requireNonNullElse(correction.change(), fact.change());
        rejectIf(correction.counted() != null, "counted", "stock.correction.no.count");
        rejectIf(change.signum() != fact.change().signum(), "change", "stock.correction.direction");
        rejectIf(!reason.allows(change), "reason", "stock.correction.reason.direction");
        rejectIf(reason != fact.reason() && fact.returnOf() != null, "reason", "stock.return.pair");
    }

    private static void rejectIf(boolean wrong, String field, String key) {
        if (wrong) {
            throw InvalidRequestException.inField(field, Message.of(key));
        }
    }

    private static void refuseIf(boolean unfit, String field, String key) {
        if (unfit) {
            throw new BusinessStateException(key).blaming(field, null);
        }
    }
}
