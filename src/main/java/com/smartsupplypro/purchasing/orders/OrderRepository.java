package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.entities.EntityTable;
import com.smartsupplypro.validation.ExpectedVersion;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
class OrderRepository extends EntityTable<PurchaseOrder> {
    OrderRepository(JdbcTemplate jdbc, Vendor vendor) {
        super(PurchaseOrder.class, "purchase_order", jdbc, vendor);
    }

    Optional<PurchaseOrder> lock(long id) {
        Optional<PurchaseOrder> order =
                Optional.ofNullable(lockWhere(List.of(id), "true").get(id));
        order.ifPresent(found -> found.loaded(jdbc.query(
                "select item_id, quantity_milli, unit_cost, received_milli, replaced_milli from order_line where order_id = ? order by line_index",
                (row, n) -> new OrderLine(
                        row.getLong(1),
                        Columns.quantity(row, 2),
                        row.getBigDecimal(3),
                        Columns.quantity(row, 4),
                        Columns.quantity(row, 5)),
                id)));
        return order;
    }

    PurchaseOrder lock(String id, ExpectedVersion expected) {
        PurchaseOrder order = lock(Ids.ORDER.parse(id)).orElseThrow(() -> Ids.ORDER.notFound(id));
        expected.check(order.getVersion());
        return order;
    }

    @Override
    public void remove(PurchaseOrder order) {
        deleteLines(order);
        super.remove(order);
    }

    @Override
    public void flush() {
        super.flush();
        held().stream().filter(PurchaseOrder::hasUnwrittenLines).forEach(this::writeLines);
    }

    private void writeLines(PurchaseOrder order) {
        List<OrderLine> lines = List.copyOf(order.getLines());
        deleteLines(order);
        jdbc.batchUpdate(
                "insert into order_line (order_id, line_index, item_id, quantity_milli, unit_cost, received_milli, replaced_milli) values (?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, lines.size())
                        .mapToObj(index -> {
                            OrderLine line = lines.get(index);
                            return Columns.row(
                                    order.getId(),
                                    index,
                                    line.itemId(),
                                    line.quantity(),
                                    line.unitCost(),
                                    line.received(),
                                    line.replaced());
                        })
                        .toList());
        order.loaded(lines);
    }

    private void deleteLines(PurchaseOrder order) {
        jdbc.update("delete from order_line where order_id = ?", order.getId());
    }
}
