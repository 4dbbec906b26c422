package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.ItemUsageCheck;
import com.smartsupplypro.inventory.places.reservations.ReservationStore;
import com.smartsupplypro.inventory.places.transfers.TransferStore;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Also keeps an item as its reservations and transfers need it. */
@Component
@RequiredArgsConstructor
class ReservationValidator implements ItemUsageCheck {
    private final ReservationStore reservations;
    private final TransferStore transfers;
    private final BusinessCalendar calendar;

    @Nullable
    Instant checkedExpiry(@Nullable Moment given) {
        if (given == null) {
            return null;
        }
        Instant time = calendar.endOf(given);
        if (!time.isAfter(calendar.now())) {
            throw InvalidRequestException.inField("expiresAt", Message.of("stock.reservation.expiry.past"));
        }
        return time;
    }

    /** An empty list is more likely a client's mistake than a wish to sell everything. */
    void checkNotEmpty(@Nullable List<?> lines) {
        if (lines != null && lines.isEmpty()) {
            throw InvalidRequestException.inField("lines", Message.of("validation.list.empty"));
        }
    }

    @Override
    public void checkItemDeletion(long itemId) {
        Quantity reserved = reservations.reserved(itemId, calendar.now());
        if (!reserved.isZero()) {
            throw new BusinessStateException("inventory.item.delete.reserved", reserved);
        }
    }

    @Override
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return reservations.hasFinerQuantity(itemId, step) || transfers.hasFinerQuantity(itemId, step);
    }
}
