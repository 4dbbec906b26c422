package com.smartsupplypro.selling;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.VersionedEntity;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;

/** Stock that is promised to somebody, item by item. It is locked before its items. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Reservation extends VersionedEntity {
    static final Instant FOREVER = Instant.parse("9999-12-31T00:00:00Z");

    private String reference;
    private @Nullable Instant expiresAt;

    /** Never EXPIRED, which only the clock can say. */
    @Enumerated(EnumType.STRING)
    private ReservationStatus status = ReservationStatus.OPEN;

    @ElementCollection
    @CollectionTable(name = "reservation_line", joinColumns = @JoinColumn(name = "reservation_id"))
    @OrderColumn(name = "line_index")
    @BatchSize(size = 250)
    private List<ReservationLine> lines = new ArrayList<>();

    private String createdBy;
    private Instant createdAt;

    Reservation(
            String reference,
            @Nullable Instant expiresAt,
            Map<Long, Quantity> quantities,
            String createdBy,
            Instant now) {
        this.reference = reference;
        this.expiresAt = expiresAt;
        this.createdBy = createdBy;
        createdAt = now;
        quantities.forEach((item, quantity) -> lines.add(
                new ReservationLine(item, quantity, Quantity.ZERO, Objects.requireNonNullElse(expiresAt, FOREVER))));
    }

    ReservationStatus statusAt(Instant now) {
        return status == ReservationStatus.OPEN && expiresAt != null && !now.isBefore(expiresAt)
                ? ReservationStatus.EXPIRED
                : status;
    }

    void fulfil(ReservationLine line, Quantity quantity) {
        lines.set(lines.indexOf(line), line.fulfilling(quantity));
        if (lines.stream().allMatch(each -> each.left().isZero())) {
            status = ReservationStatus.FULFILLED;
        }
    }

    /** Lines of both become one. */
    void replaceItem(long from, long to) {
        Map<Long, ReservationLine> byItem = new LinkedHashMap<>();
        lines.forEach(line -> {
            long id = line.itemId() == from ? to : line.itemId();
            byItem.merge(id, line.withItemId(id), ReservationLine::plus);
        });
        lines.clear();
        lines.addAll(byItem.values());
    }

    void release() {
        status = ReservationStatus.RELEASED;
        lines.replaceAll(ReservationLine::released);
    }
}
