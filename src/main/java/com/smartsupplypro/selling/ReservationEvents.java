package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
@Publishes({"reservation.created", "reservation.updated"})
class ReservationEvents {
    private final Events events;
    private final ReservationMapper mapper;

    /** Without what is ready, which changes with the stock. */
    record ReservationFacts(
            String reference,
            ReservationStatus status,
            @Nullable Instant expiresAt,
            List<LineFacts> lines,
            @Nullable String customer,
            @Nullable String address,
            @Nullable LocalDate dueOn,
            @Nullable String note) {}

    record LineFacts(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            int decimals,
            Tracking tracking,
            Quantity quantity,
            Quantity fulfilled,
            @Nullable BigDecimal salePrice) {}

    void changed(@Nullable ReservationResponse before, ReservationResponse after) {
        events.changed(
                before == null ? "reservation.created" : "reservation.updated",
                after.id(),
                after.reference(),
                Changes.between(mapper.toFacts(before), mapper.toFacts(after)),
                after.lines().stream()
                        .flatMap(line -> Stream.concat(Stream.of(line), line.parts().stream()))
                        .map(ReservationResponse.ReservedLine::itemId)
                        .distinct()
                        .toList());
    }
}
