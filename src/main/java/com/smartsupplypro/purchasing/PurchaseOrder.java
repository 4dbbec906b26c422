package com.smartsupplypro.purchasing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class PurchaseOrder {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    private Long id;

    @Version
    private long version;

    private String number;
    private long supplierId;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private OrderStatus status = OrderStatus.DRAFT;

    private @Nullable LocalDate expectedOn;
    private @Nullable String notes;
    private @Nullable Long deliverToLocationId;
    private BigDecimal total;

    @ElementCollection
    @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
    @OrderColumn(name = "line_index")
    private List<OrderLine> lines = new ArrayList<>();

    private @Nullable Instant placedAt;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    @SuppressWarnings("NullAway.Init") // Hibernate gives the id.
    PurchaseOrder(String number, OrderRequest details, List<OrderLine> lines, String createdBy, Instant now) {
        this.number = number;
        this.createdBy = createdBy;
        createdAt = now;
        revise(details, lines, now);
    }

    final void revise(OrderRequest details, List<OrderLine> newLines, Instant now) {
        checkDraft();
        supplierId = Ids.SUPPLIER.parse(details.supplierId());
        expectedOn = details.expectedOn();
        notes = details.notes();
        deliverToLocationId = Ids.LOCATION.parseFilter(details.deliverToLocationId());
        lines.clear();
        lines.addAll(newLines);
        total = lines.stream().map(OrderLine::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        updatedAt = now;
    }

    final void checkDraft() {
        require(status == OrderStatus.DRAFT, "purchasing.order.not.draft");
    }

    boolean hasLineFor(long itemId) {
        return lines.stream().anyMatch(line -> line.itemId() == itemId);
    }

    void checkAwaited() {
        require(status.isAwaited(), "purchasing.order.not.awaited");
    }

    void place(@Nullable LocalDate afterLeadTime, Instant now) {
        checkDraft();
        status = OrderStatus.ORDERED;
        expectedOn = expectedOn == null ? afterLeadTime : expectedOn;
        placedAt = now;
        updatedAt = now;
    }

    void cancel(Instant now) {
        require(status == OrderStatus.DRAFT || status.isAwaited(), "purchasing.order.closed");
        status = OrderStatus.CANCELLED;
        updatedAt = now;
    }

    /** Gives the line as it was ordered. */
    OrderLine receive(long itemId, Quantity units, Instant now) {
        OrderLine line = lineOf(itemId);
        if (units.exceeds(line.outstanding())) {
            throw new BusinessStateException("purchasing.receipt.too.many", line.outstanding(), units)
                    .blaming("quantity", units);
        }
        checkAwaited();
        record(line, units, now);
        return line;
    }

    /** Whatever its status: a receipt has been corrected by so many units. */
    void correctReceipt(long itemId, Quantity units, Instant now) {
        OrderLine line = lineOf(itemId);
        if (units.exceeds(line.outstanding())) {
            throw new BusinessStateException("purchasing.receipt.too.many", line.outstanding(), units);
        }
        record(line, units, now);
    }

    private void record(OrderLine line, Quantity units, Instant now) {
        lines.set(lines.indexOf(line), line.receiving(units));
        updatedAt = now;
        if (status == OrderStatus.CANCELLED) {
            return;
        }
        if (lines.stream().allMatch(each -> each.outstanding().isZero())) {
            status = OrderStatus.RECEIVED;
        } else {
            status = lines.stream().anyMatch(each -> !each.received().isZero())
                    ? OrderStatus.PARTIALLY_RECEIVED
                    : OrderStatus.ORDERED;
        }
    }

    private OrderLine lineOf(long itemId) {
        return lines.stream()
                .filter(line -> line.itemId() == itemId)
                .findFirst()
                .orElseThrow(
                        () -> InvalidRequestException.inField("itemId", Message.of("purchasing.receipt.item.foreign")));
    }

    private void require(boolean fits, String key) {
        if (!fits) {
            throw new BusinessStateException(key, number, status);
        }
    }
}
