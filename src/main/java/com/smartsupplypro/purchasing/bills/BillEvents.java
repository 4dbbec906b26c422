package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
@Publishes({"bill.created", "bill.updated", "bill.deleted", "bill.booked", "bill.voided"})
class BillEvents {
    private final Events events;
    private final BillMapper mapper;

    /** What a user decides about a bill, and its status. */
    record Facts(
            BillStatus status,
            String supplierId,
            String number,
            LocalDate date,
            String currency,
            @Nullable BigDecimal exchangeRate,
            List<Line> lines,
            List<Charge> charges,
            BigDecimal total) {}

    record Line(
            @Nullable String itemId,
            @Nullable String itemName,
            @Nullable String description,
            @Nullable Quantity quantity,
            @Nullable String unit,
            BigDecimal amount,
            @Nullable String orderId) {}

    record Charge(
            String description,
            BigDecimal amount,
            boolean landed,
            @Nullable String orderId) {}

    void changed(String type, @Nullable BillResponse before, @Nullable BillResponse after) {
        BillResponse bill = Objects.requireNonNullElse(after, before);
        events.changed(type, bill.id(), bill.number(), Changes.between(mapper.toFacts(before), mapper.toFacts(after)));
    }

    void updated(Bill bill, Changes changes) {
        events.changed("bill.updated", Ids.BILL.format(bill.getId()), bill.getNumber(), changes);
    }
}
