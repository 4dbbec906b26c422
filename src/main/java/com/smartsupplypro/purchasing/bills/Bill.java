package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.closing.Closure;
import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

@Getter
@Entity
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Bill extends VersionedEntity {
    private long supplierId;
    private String number;
    private @Nullable String numberKey;
    private String searchText;
    private LocalDate billedOn;
    private @Nullable String currency;
    private @Nullable BigDecimal exchangeRate;
    private BigDecimal total;

    @Enumerated(EnumType.STRING)
    private BillStatus status = BillStatus.DRAFT;

    @ElementCollection
    @CollectionTable(name = "bill_line", joinColumns = @JoinColumn(name = "bill_id"))
    @OrderColumn(name = "line_index")
    private List<BillLine> lines = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "bill_charge", joinColumns = @JoinColumn(name = "bill_id"))
    @OrderColumn(name = "charge_index")
    private List<BillCharge> charges = new ArrayList<>();

    private @Nullable LocalDate bookedFrom;
    private @Nullable Long bookedClosingId;
    private @Nullable LocalDate voidedFrom;
    private @Nullable Long voidedClosingId;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    /** A request as it is stored, with neither currency nor rate where the currency is the installation's. */
    record Content(
            long supplierId,
            String number,
            LocalDate date,
            @Nullable String currency,
            @Nullable BigDecimal exchangeRate,
            BigDecimal total,
            List<BillLine> lines,
            List<BillCharge> charges) {}

    @SuppressWarnings("NullAway.Init") // It does not look into revise.
    Bill(Content content, String createdBy, Instant now) {
        this.createdBy = createdBy;
        createdAt = now;
        revise(content, now);
    }

    void revise(Content content, Instant now) {
        supplierId = content.supplierId();
        number = content.number();
        numberKey = Texts.key(number);
        billedOn = content.date();
        currency = content.currency();
        exchangeRate = content.exchangeRate();
        total = content.total();
        lines.clear();
        lines.addAll(content.lines());
        charges.clear();
        charges.addAll(content.charges());
        searchText = Texts.searchable(number);
        updatedAt = now;
    }

    void checkDraft() {
        if (status != BillStatus.DRAFT) {
            throw new BusinessStateException(
                    status == BillStatus.VOID ? "purchasing.bill.void" : "purchasing.bill.booked", number);
        }
    }

    void book(Closure closure, Instant now) {
        checkDraft();
        status = BillStatus.BOOKED;
        bookedFrom = ObjectUtils.max(billedOn, closure.firstOpen());
        bookedClosingId = closure.id();
        updatedAt = now;
    }

    /** Its number becomes free. */
    void makeVoid(Closure closure, Instant now) {
        if (status == BillStatus.BOOKED) {
            voidedFrom = ObjectUtils.max(billedOn, closure.firstOpen());
            voidedClosingId = closure.id();
        } else {
            checkDraft();
        }
        status = BillStatus.VOID;
        numberKey = null;
        updatedAt = now;
    }

    void moveTo(long supplier, Instant now) {
        supplierId = supplier;
        updatedAt = now;
    }

    void replaceItem(long from, long to, Instant now) {
        lines.replaceAll(line -> Objects.equals(line.itemId(), from) ? line.withItemId(to) : line);
        updatedAt = now;
    }

    Set<Long> orderIds() {
        return Stream.concat(
                        lines.stream().map(BillLine::orderId),
                        charges.stream().filter(BillCharge::landed).map(BillCharge::orderId))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }
}
