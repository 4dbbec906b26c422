package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.check.LinkedFigures;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What the ledger check and the items ask of all reservations. */
@Component
@Order(1)
@RequiredArgsConstructor
class ReservationCheck implements LinkedFigures, ItemUsageCheck {
    private final JdbcClient jdbc;
    private final Availability availability;

    /** Reports each reservation with a line that holds stock otherwise than its status and expiry say. */
    @Override
    public void check(Consumer<Message> report) {
        new Select(
                        jdbc,
                        "r.id",
                        "reservation_line l left join reservation r on r.id = l.reservation_id left join item i on i.id = l.item_id")
                .where("""
                        (i.placed is not true and l.role <> 'KIT') or l.holds_until is distinct from
                        case when r.status = 'OPEN' and l.role <> 'KIT' and l.fulfilled_milli < l.quantity_milli then coalesce(r.expires_at, ?) end""", Reservation.FOREVER)
                .forEach(row ->
                        report.accept(Message.of("stock.check.reservation", Ids.RESERVATION.format(row.getLong(1)))));
    }

    @Override
    public void checkItemDeletion(long itemId) {
        Quantity reserved = availability.reserved(itemId);
        if (!reserved.isZero()) {
            throw new BusinessStateException("inventory.item.delete.reserved", reserved);
        }
    }

    @Override
    public void checkBecomingKit(long itemId) {
        Quantity reserved = availability.reserved(itemId);
        if (!reserved.isZero()) {
            throw new BusinessStateException("inventory.item.kit.reserved", reserved);
        }
    }

    @Override
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return new Select(jdbc, "item_id", "reservation_line")
                .where("item_id = ? and mod(quantity_milli, ?) <> 0", itemId, step)
                .exists();
    }
}
