package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.supplier.SupplierMerging;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Lets orders follow a merge. Past ones do too, so that their goods can still go back. */
@Component
@RequiredArgsConstructor
class OrderMerging implements ItemMerging, SupplierMerging {
    private static final String HAS_ITEM = "id in (select order_id from order_line where item_id = ?)";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final HeldRows rows;
    private final BusinessCalendar calendar;
    private final OrderEvents events;

    private record Affected(long id, String number, boolean open) {}

    @Override
    public void merge(Item duplicate, Item survivor) {
        long from = duplicate.getId();
        long to = survivor.getId();
        rows.lockFurther("purchase_order", idsOf(find(orders().where(HAS_ITEM, from))));
        List<String> withBoth = find(orders().where(HAS_ITEM, from).where(HAS_ITEM, to)).stream()
                .filter(Affected::open)
                .map(Affected::number)
                .limit(5)
                .toList();
        if (!withBoth.isEmpty()) {
            throw new BusinessStateException("purchasing.open.item.merge", Listing.of(withBoth));
        }
        List<Affected> moving = find(orders().where(HAS_ITEM, from).where("not " + HAS_ITEM, to));
        Batches.write(
                batches,
                "update order_line set item_id = ? where order_id = ? and item_id + 0 = ?",
                moving,
                order -> Columns.row(to, order.id(), from));
        for (String links : List.of("order_receipt", "order_replacement")) {
            List<Long> entries = new Select(
                            jdbc, "r.entry_id", links + " r left join stock_entry e on e.id = r.entry_id")
                    .where(Receipts.LINE_ITEM + " = ?", from)
                    .listAmong("r.order_id", idsOf(moving), "", (row, n) -> row.getLong(1));
            Batches.write(
                    batches,
                    "update " + links + " set line_item_id = ? where entry_id = ?",
                    entries,
                    entry -> Columns.row(to, entry));
        }
        noteChanged(moving, new Changes().with("itemId", Ids.ITEM.format(from), Ids.ITEM.format(to)));
    }

    @Override
    public void mergeSupplier(long duplicateId, long survivorId) {
        rows.lockFurther("purchase_order", idsOf(find(orders().where("supplier_id = ?", duplicateId))));
        List<Affected> moving = find(orders().where("supplier_id = ?", duplicateId));
        Batches.write(
                batches,
                "update purchase_order set supplier_id = ? where id = ?",
                moving,
                order -> Columns.row(survivorId, order.id()));
        noteChanged(
                moving,
                new Changes().with("supplierId", Ids.SUPPLIER.format(duplicateId), Ids.SUPPLIER.format(survivorId)));
    }

    private void noteChanged(List<Affected> orders, Changes changes) {
        Batches.write(
                batches,
                "update purchase_order set version = version + 1, updated_at = ? where id = ?",
                orders,
                order -> Columns.row(calendar.now(), order.id()));
        orders.forEach(order -> events.updated(order.id(), order.number(), changes));
    }

    private Select orders() {
        return new Select(jdbc, "id, number, status", "purchase_order");
    }

    private static List<Affected> find(Select orders) {
        return orders.list(
                "order by number",
                (row, n) -> new Affected(
                        row.getLong(1),
                        row.getString(2),
                        OrderStatus.valueOf(row.getString(3)).isOpen()));
    }

    private static List<Long> idsOf(List<Affected> orders) {
        return orders.stream().map(Affected::id).toList();
    }
}
