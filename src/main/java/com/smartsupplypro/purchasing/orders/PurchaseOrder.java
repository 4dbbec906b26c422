package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.web.StoreCurrency;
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
import java.util.Optional;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

@Getter
@Entity
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class PurchaseOrder extends VersionedEntity {
    /** What fits into a line's columns. */
    private static final Quantity MOST_RECEIVED = Quantity.of(1_000_000);

    private String number;
    private long supplierId;

    @Enumerated(EnumType.STRING)
    private OrderStatus status = OrderStatus.DRAFT;

    private @Nullable LocalDate expectedOn;
    private @Nullable String notes;
    private @Nullable Long deliverToLocationId;
    private @Nullable String currency;
    private @Nullable BigDecimal exchangeRate;
    private BigDecimal total;

    @ElementCollection
    @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
    @OrderColumn(name = "line_index")
    private List<OrderLine> lines = new ArrayList<>();

    private @Nullable Instant placedAt;
    private @Nullable Instant sentAt;
    private @Nullable String sentTo;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    @SuppressWarnings("NullAway.Init") // It does not look into revise.
    PurchaseOrder(
            String number,
            OrderRequest details,
            List<OrderLine> lines,
            StoreCurrency own,
            String createdBy,
            Instant now) {
        this.number = number;
        this.createdBy = createdBy;
        createdAt = now;
        revise(details, lines, own, now);
    }

    void revise(OrderRequest details, List<OrderLine> newLines, StoreCurrency own, Instant now) {
        checkDraft();
        supplierId = Ids.SUPPLIER.parse(details.supplierId());
        expectedOn = details.expectedOn();
        notes = details.notes();
        currency = details.currency();
        exchangeRate = details.exchangeRate();
        deliverToLocationId = Ids.LOCATION.parseFilter(details.deliverToLocationId());
        replaceLines(newLines, own, now);
    }

    /** Its status follows, since a smaller line may be complete. */
    void changeLines(List<OrderLine> newLines, StoreCurrency own, Instant now) {
        checkOpen();
        if (!lines.equals(newLines)) {
            replaceLines(newLines, own, now);
            status = status == OrderStatus.DRAFT ? status : statusOfLines();
        }
    }

    private void replaceLines(List<OrderLine> newLines, StoreCurrency own, Instant now) {
        lines.clear();
        lines.addAll(newLines);
        total = lines.stream().map(line -> line.total(own.orOwn(currency))).reduce(BigDecimal.ZERO, BigDecimal::add);
        updatedAt = now;
    }

    /** Notes can change in any status. */
    void amend(OrderPatch patch, Instant now) {
        if (!Objects.equals(expectedOn, patch.expectedOn())) {
            checkOpen();
        }
        if (!Objects.equals(expectedOn, patch.expectedOn()) || !Objects.equals(notes, patch.notes())) {
            expectedOn = patch.expectedOn();
            notes = patch.notes();
            updatedAt = now;
        }
    }

    void markSent(String to, Instant now) {
        sentTo = to;
        sentAt = now;
        updatedAt = now;
    }

    void checkOpen() {
        require(status.isOpen(), "purchasing.order.not.open");
    }

    void checkDraft() {
        require(status == OrderStatus.DRAFT, "purchasing.order.not.draft");
    }

    Optional<OrderLine> lineFor(long itemId) {
        return lines.stream().filter(line -> line.itemId() == itemId).findFirst();
    }

    void checkReceivable(boolean overDelivery) {
        require(status.isAwaited() || (overDelivery && status.isDelivered()), "purchasing.order.not.awaited");
    }

    void checkReturnable(boolean replace) {
        require(status != OrderStatus.DRAFT, "purchasing.return.of.draft");
        require(!replace || status != OrderStatus.CANCELLED, "purchasing.return.replace.cancelled");
    }

    void place(@Nullable LocalDate afterLeadTime, Instant now) {
        checkDraft();
        status = OrderStatus.ORDERED;
        expectedOn = expectedOn == null ? afterLeadTime : expectedOn;
        placedAt = now;
        updatedAt = now;
    }

    void cancel(Instant now) {
        require(status.isOpen(), "purchasing.order.closed");
        status = OrderStatus.CANCELLED;
        updatedAt = now;
    }

    /** Nothing more is expected. */
    void close(Instant now) {
        require(status != OrderStatus.CLOSED && status != OrderStatus.CANCELLED, "purchasing.order.ended");
        require(hasReceipt(), "purchasing.order.no.receipt");
        status = OrderStatus.CLOSED;
        lines.replaceAll(OrderLine::waived);
        updatedAt = now;
    }

    /** Gives the line as it was ordered. */
    OrderLine receive(long itemId, Quantity units, boolean overDelivery, Instant now) {
        OrderLine line = lineOf(itemId);
        if (!overDelivery && units.exceeds(line.outstanding())) {
            throw new BusinessStateException("purchasing.receipt.too.many", line.outstanding(), units)
                    .blaming("quantity", units);
        }
        record(line, line.receiving(units), now);
        return line;
    }

    /** Whatever its status: a receipt has been corrected by so many units. */
    void correctReceipt(long itemId, Quantity units, Instant now) {
        OrderLine line = lineOf(itemId);
        if (units.exceeds(line.unfilled())) {
            throw new BusinessStateException("purchasing.receipt.too.many", line.unfilled(), units);
        }
        record(line, line.receiving(units), now);
    }

    /** So many more, or fewer, units have been returned and are to come again. */
    void replace(long itemId, Quantity units, Instant now) {
        OrderLine line = lineOf(itemId);
        if (status == OrderStatus.CLOSED && units.signum() > 0) {
            status = OrderStatus.PARTIALLY_RECEIVED;
        }
        record(line, line.replacing(units), now);
    }

    private void record(OrderLine line, OrderLine changed, Instant now) {
        if (changed.received().exceeds(MOST_RECEIVED)) {
            throw new BusinessStateException("purchasing.receipt.limit", MOST_RECEIVED);
        }
        lines.set(lines.indexOf(line), changed);
        updatedAt = now;
        if (status == OrderStatus.CLOSED && hasReceipt()) {
            lines.replaceAll(OrderLine::waived);
        } else if (status != OrderStatus.CANCELLED) {
            if (!hasReceipt()) {
                lines.replaceAll(OrderLine::reopened);
            }
            status = statusOfLines();
        }
    }

    private OrderStatus statusOfLines() {
        if (lines.stream().allMatch(line -> line.outstanding().isZero())) {
            return lines.stream().anyMatch(OrderLine::isShort) ? OrderStatus.CLOSED : OrderStatus.RECEIVED;
        }
        return hasReceipt() ? OrderStatus.PARTIALLY_RECEIVED : OrderStatus.ORDERED;
    }

    private boolean hasReceipt() {
        return lines.stream().anyMatch(line -> !line.received().isZero());
    }

    OrderLine lineOf(long itemId) {
        return lineFor(itemId)
                .orElseThrow(
                        () -> InvalidRequestException.inField("itemId", Message.of("purchasing.receipt.item.foreign")));
    }

    private void require(boolean fits, String key) {
        if (!fits) {
            throw new BusinessStateException(key, number, status);
        }
    }
}
