package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.ledger.history.RecentEntries;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
@RequiredArgsConstructor
public class OrderQueries {
    private static final int ORDERS_AT_ONCE = 100;
    private static final String LINE_COLUMNS =
            "l.*, i.name, i.sku, i.unit, i.decimals, i.tracking, i.price_per, f.supplier_sku, f.pack_name, f.pack_size_milli";
    private static final String LINES = """
            order_line l left join item i on i.id = l.item_id left join purchase_order o on o.id = l.order_id
            left join offer f on f.item_id = l.item_id and f.supplier_id = o.supplier_id""";
    private static final Sorting SORTING = new Sorting(
            Map.of(
                    "number",
                    "o.number",
                    "status",
                    "o.status",
                    "supplierName",
                    "s.search_name",
                    "expectedOn",
                    "coalesce(o.expected_on, date '9999-12-31')",
                    "total",
                    "o.total",
                    "createdAt",
                    "o.created_at"),
            "createdAt,desc",
            "o.number");

    private final JdbcClient jdbc;
    private final Receipts receipts;
    private final LandedCosts landedCosts;
    private final BusinessCalendar calendar;
    private final StoreCurrency currency;

    public OrderResponse get(String id) {
        return getAll(List.of(Ids.ORDER.parse(id))).stream().findFirst().orElseThrow(() -> Ids.ORDER.notFound(id));
    }

    List<OrderResponse> getAll(List<Long> ids) {
        return withLines(orders().among("o.id", ids).list("order by o.number", this::toResponse));
    }

    List<Long> newestDrafts(Set<Long> supplierIds) {
        return new Select(jdbc, "max(id)", "purchase_order")
                .where("status = 'DRAFT'")
                .among("supplier_id", supplierIds)
                .list("group by supplier_id, currency order by 1", (row, n) -> row.getLong(1));
    }

    /** Of the item's latest lines on orders that were placed. */
    List<Quantity> recentQuantities(long itemId) {
        return new Select(jdbc, "l.quantity_milli", "order_line l left join purchase_order o on o.id = l.order_id")
                .where("l.item_id = ? and o.status not in ('DRAFT', 'CANCELLED')", itemId)
                .list(
                        "order by l.order_id desc limit " + RecentEntries.QUANTITIES,
                        (row, n) -> Columns.quantity(row, 1));
    }

    Page<OrderResponse> search(OrderFilter filter, Paging paging) {
        Page<OrderResponse> page = matching(filter).page(paging, SORTING, this::toResponse);
        List<Long> ids = page.map(order -> Ids.ORDER.parse(order.id())).content();
        RowLimit.checkAnswer(
                new Select(jdbc, "item_id", "order_line").among("order_id", ids).count() <= RowLimit.MOST);
        return Page.of(withLines(page.content()), paging, page.totalElements());
    }

    /** By number. */
    @Transactional(readOnly = true)
    public void forEach(OrderFilter filter, Consumer<OrderResponse> consumer) {
        Chunks.of(matching(filter).list("order by o.number", (row, n) -> row.getLong("id")), ORDERS_AT_ONCE)
                .forEach(ids -> getAll(ids).forEach(consumer));
    }

    private Select matching(OrderFilter filter) {
        String overdue = "o.status in " + OrderStatus.AWAITED + " and o.expected_on is not null and o.expected_on < ?";
        return orders().where("o.status = ?", filter.status())
                .where("o.supplier_id = ?", Ids.SUPPLIER.parseFilter(filter.supplierId()))
                .where(
                        "o.id in (select order_id from order_line where item_id = ?)",
                        Ids.ITEM.parseFilter(filter.itemId()))
                .where("(o.status in " + OrderStatus.OPEN + ") = ?", filter.open())
                .where(
                        "lower(o.number) " + Select.LIKE
                                + " or o.id in (select order_id from order_receipt where search_note " + Select.LIKE
                                + ")",
                        Select.pattern(filter.q()),
                        Select.pattern(filter.q()))
                .within("coalesce(o.placed_at, o.created_at)", filter.interval(calendar))
                .whereIf(filter.overdue(), overdue, calendar.today())
                .whereIf(Boolean.FALSE.equals(filter.overdue()), "not (" + overdue + ")", calendar.today());
    }

    private Select orders() {
        return new Select(
                jdbc, "o.*, s.name as supplier_name", "purchase_order o left join supplier s on s.id = o.supplier_id");
    }

    /** Fills in the lines, totals and landed costs of all the orders with three queries. */
    private List<OrderResponse> withLines(List<OrderResponse> orders) {
        Map<Long, OrderResponse> byId =
                orders.stream().collect(Collectors.toMap(order -> Ids.ORDER.parse(order.id()), order -> order));
        Map<Receipts.LineKey, Quantity> returned = receipts.returned(byId.keySet());
        jdbc.sql("select " + LINE_COLUMNS + " from " + LINES
                        + " where l.order_id = any(?) order by l.order_id, l.line_index")
                .param(byId.keySet().toArray(Long[]::new))
                .query(row -> {
                    OrderResponse order = Objects.requireNonNull(byId.get(row.getLong("order_id")));
                    order.lines()
                            .add(toLine(
                                    row,
                                    order,
                                    returned.getOrDefault(
                                            new Receipts.LineKey(row.getLong("order_id"), row.getLong("item_id")),
                                            Quantity.ZERO)));
                });
        Map<Long, List<OrderResponse.OrderLandedCost>> added = landedCosts.of(byId.keySet());
        // The stored total only sorts: the releases gave it two decimals in every currency.
        return orders.stream()
                .map(order -> order.toBuilder()
                        .total(order.lines().stream()
                                .map(OrderResponse.LineResponse::total)
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .landedCosts(added.getOrDefault(Ids.ORDER.parse(order.id()), List.of()))
                        .build())
                .toList();
    }

    private static OrderResponse.LineResponse toLine(ResultSet row, OrderResponse order, Quantity returned)
            throws SQLException {
        OrderLine line = new OrderLine(
                row.getLong("item_id"),
                Columns.quantity(row, "quantity_milli"),
                row.getBigDecimal("unit_cost"),
                row.getBoolean("cost_given"),
                Columns.quantity(row, "received_milli"),
                Columns.quantity(row, "replaced_milli"),
                Columns.quantity(row, "adjustment_milli"));
        return OrderResponse.LineResponse.builder()
                .itemId(Ids.ITEM.format(line.itemId()))
                .itemName(row.getString("name"))
                .sku(row.getString("sku"))
                .quantity(line.quantity())
                .unitCost(Amounts.tidy(line.unitCost()))
                .received(line.received())
                .total(line.total(order.currency()))
                .unit(row.getString("unit"))
                .decimals(row.getInt("decimals"))
                .tracking(Tracking.valueOf(row.getString("tracking")))
                .supplierSku(row.getString("supplier_sku"))
                .returned(returned)
                .outstanding(order.status().isOpen() ? line.outstanding() : Quantity.ZERO)
                .costGiven(line.costGiven())
                .pricePer(row.getInt("price_per"))
                .packName(row.getString("pack_name"))
                .packSize(Columns.quantityIfAny(row, row.findColumn("pack_size_milli")))
                .build();
    }

    private OrderResponse toResponse(ResultSet row, int number) throws SQLException {
        OrderStatus status = OrderStatus.valueOf(row.getString("status"));
        LocalDate expectedOn = row.getObject("expected_on", LocalDate.class);
        boolean overdue = status.isOverdue(expectedOn, calendar.today());
        String foreign = currency.ifForeign(row.getString("currency"));
        return OrderResponse.builder()
                .id(Ids.ORDER.format(row.getLong("id")))
                .version(row.getLong("version"))
                .number(row.getString("number"))
                .status(status)
                .supplierId(Ids.SUPPLIER.format(row.getLong("supplier_id")))
                .supplierName(row.getString("supplier_name"))
                .expectedOn(expectedOn)
                .overdue(overdue)
                .daysLate(overdue ? ChronoUnit.DAYS.between(expectedOn, calendar.today()) : 0)
                .notes(row.getString("notes"))
                .deliverToLocationId(Ids.LOCATION.formatIfAny(row.getObject("deliver_to_location_id", Long.class)))
                .currency(currency.orOwn(foreign))
                .exchangeRate(foreign == null ? BigDecimal.ONE : Amounts.shortest(row.getBigDecimal("exchange_rate")))
                .total(row.getBigDecimal("total"))
                .lines(new ArrayList<>())
                .placedAt(Columns.instantIfAny(row, "placed_at"))
                .sentAt(Columns.instantIfAny(row, "sent_at"))
                .sentTo(row.getString("sent_to"))
                .createdBy(row.getString("created_by"))
                .createdAt(Columns.instant(row, "created_at"))
                .updatedAt(Columns.instant(row, "updated_at"))
                .build();
    }
}
