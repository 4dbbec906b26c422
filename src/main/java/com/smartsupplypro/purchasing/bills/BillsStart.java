package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.stock.closing.BillsFrom;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.time.BusinessCalendar;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A store from before bills has had its receipts billed elsewhere, up to the day of its upgrade. */
@Component
@Order(SetupStep.BILLS)
@RequiredArgsConstructor
class BillsStart implements SetupStep {
    private final BillsFrom billsFrom;
    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    @Override
    public void run() {
        if (billsFrom.isKnown()) {
            return;
        }
        billsFrom.set(new Select(jdbc, "id", "supplier").exists() ? calendar.today() : null);
        jdbc.sql("""
                update stock_entry e set received_from =
                    (select o.supplier_id from order_receipt r join purchase_order o on o.id = r.order_id where r.entry_id = e.id)
                where id in (select entry_id from order_receipt)""").update();
    }
}
