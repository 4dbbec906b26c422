package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Duration;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Knows which orders are on their way to a mail server, so that no lock need be held meanwhile. The order must be locked. */
@Component
@RequiredArgsConstructor
public class Sendings {
    /** Longer than the mail server's time-outs. It runs out only if the node that was sending has died. */
    private static final Duration LONGEST = Duration.ofMinutes(5);

    private static final Duration DOUBLE_CLICK = Duration.ofSeconds(5);

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    public boolean isUnderWay(long orderId) {
        return current(orderId).where("order_version is null").exists();
    }

    /** Whether this very mail has just gone out, and the order has not changed since. */
    public boolean wasJustSent(OrderResponse order, String signature) {
        return current(Ids.ORDER.parse(order.id()))
                .where("signature = ? and order_version = ?", signature, order.version())
                .exists();
    }

    public void begin(long orderId, String signature) {
        forget(orderId);
        jdbc.sql("insert into order_sending (order_id, signature, holds_until) values (?, ?, ?)")
                .params(orderId, signature, Columns.toJdbc(calendar.now().plus(LONGEST)))
                .update();
    }

    public void finish(OrderResponse sent) {
        jdbc.sql("update order_sending set order_version = ?, holds_until = ? where order_id = ?")
                .params(sent.version(), Columns.toJdbc(calendar.now().plus(DOUBLE_CLICK)), Ids.ORDER.parse(sent.id()))
                .update();
    }

    public void forget(long orderId) {
        jdbc.sql("delete from order_sending where order_id = ?").param(orderId).update();
    }

    private Select current(long orderId) {
        return new Select(jdbc, "order_id", "order_sending")
                .where("order_id = ? and holds_until > ?", orderId, calendar.now());
    }
}
