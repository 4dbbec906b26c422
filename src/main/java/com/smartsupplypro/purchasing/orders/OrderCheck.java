package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.check.LinkedFigures;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Compares what each line has received and is to have replaced with the entries of its order. */
@Component
@RequiredArgsConstructor
class OrderCheck implements LinkedFigures {
    private final JdbcClient jdbc;

    @Override
    public void check(Consumer<Message> report) {
        Map<Receipts.LineKey, Long> received = sums("order_receipt");
        Map<Receipts.LineKey, Long> replaced = sums("order_replacement");
        new Select(jdbc, "order_id, item_id, received_milli, replaced_milli", "order_line").forEach(row -> {
            Receipts.LineKey line = new Receipts.LineKey(row.getLong(1), row.getLong(2));
            if (row.getLong(3) != received.getOrDefault(line, 0L)
                    || row.getLong(4) != -replaced.getOrDefault(line, 0L)) {
                report.accept(Message.of(
                        "purchasing.check.line", Ids.ORDER.format(line.orderId()), Ids.ITEM.format(line.itemId())));
            }
        });
    }

    private Map<Receipts.LineKey, Long> sums(String links) {
        Map<Receipts.LineKey, Long> sums = new HashMap<>();
        new Select(
                        jdbc,
                        "r.order_id, " + Receipts.LINE_ITEM + ", e.quantity_change_milli",
                        links + " r left join stock_entry e on e.id = r.entry_id")
                .forEach(row ->
                        sums.merge(new Receipts.LineKey(row.getLong(1), row.getLong(2)), row.getLong(3), Long::sum));
        return sums;
    }
}
