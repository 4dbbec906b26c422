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
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;

/** A customer's order: stock that is promised to somebody, item by item. It is locked before its items. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Reservation extends VersionedEntity {
    static final Instant FOREVER = Instant.parse("9999-12-31T00:00:00Z");

    private String reference;
    private @Nullable Instant expiresAt;
    private @Nullable String customer;
    private @Nullable String address;
    private @Nullable LocalDate dueOn;
    private @Nullable String note;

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

    @SuppressWarnings("NullAway.Init") // It does not look into revise.
    Reservation(
            ReservationRequest details,
            @Nullable Instant expiresAt,
            List<ReservationLine> lines,
            String createdBy,
            Instant now) {
        this.createdBy = createdBy;
        createdAt = now;
        revise(details, expiresAt, lines);
    }

    void revise(ReservationRequest details, @Nullable Instant expiry, List<ReservationLine> wanted) {
        reference = details.reference();
        customer = details.customer();
        address = details.address();
        dueOn = details.dueOn();
        note = details.note();
        expiresAt = expiry;
        hold(wanted);
    }

    ReservationStatus statusAt(Instant now) {
        return status == ReservationStatus.OPEN && expiresAt != null && !now.isBefore(expiresAt)
                ? ReservationStatus.EXPIRED
                : status;
    }

    /** The indexes of the lines that hold the stock of a kit's line. None for any other. */
    List<Integer> partsOf(int index) {
        return IntStream.range(index + 1, lines.size())
                .takeWhile(i -> lines.get(index).role() == ReservationLine.Role.KIT
                        && lines.get(i).role() == ReservationLine.Role.PART)
                .boxed()
                .toList();
    }

    void fulfil(int index, Quantity quantity) {
        lines.set(index, lines.get(index).fulfilling(quantity));
        endIfFulfilled();
    }

    /** Lines of both become one, if they have the same price. */
    void replaceItem(long from, long to) {
        List<ReservationLine> merged = new ArrayList<>();
        for (ReservationLine line : lines) {
            ReservationLine renamed = line.itemId() == from ? line.withItemId(to) : line;
            OptionalInt twin = IntStream.range(0, merged.size())
                    .filter(i -> line.role() == ReservationLine.Role.ITEM
                            && merged.get(i).isLike(renamed))
                    .findFirst();
            twin.ifPresentOrElse(i -> merged.set(i, merged.get(i).plus(renamed)), () -> merged.add(renamed));
        }
        hold(merged);
    }

    void release() {
        status = ReservationStatus.RELEASED;
        lines.replaceAll(line -> line.holding(null));
    }

    private void hold(List<ReservationLine> wanted) {
        List<ReservationLine> holding = wanted.stream()
                .map(line -> line.holding(Objects.requireNonNullElse(expiresAt, FOREVER)))
                .toList();
        if (!holding.equals(List.copyOf(lines))) {
            lines.clear();
            lines.addAll(holding);
        }
        endIfFulfilled();
    }

    private void endIfFulfilled() {
        if (lines.stream().allMatch(each -> each.left().isZero())) {
            status = ReservationStatus.FULFILLED;
        }
    }
}
