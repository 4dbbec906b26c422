package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
@RequiredArgsConstructor
public class BillQueries {
    private static final int BILLS_AT_ONCE = 50;
    private static final String LINES = """
            bill_line l left join bill b on b.id = l.bill_id left join item i on i.id = l.item_id
            left join purchase_order o on o.id = l.order_id left join offer f on f.item_id = l.item_id and f.supplier_id = b.supplier_id""";
    private static final Sorting SORTING = new Sorting(
            Map.of(
                    "date",
                    "b.billed_on",
                    "number",
                    "b.search_text",
                    "supplierName",
                    "s.search_name",
                    "status",
                    "b.status",
                    "total",
                    "b.total",
                    "createdAt",
                    "b.created_at"),
            "date,desc",
            "b.id");

    private final JdbcClient jdbc;
    private final StoreCurrency currency;

    public BillResponse get(String id) {
        return filled(bills().where("b.id = ?", Ids.BILL.parse(id)).list("", this::toResponse)).stream()
                .findFirst()
                .orElseThrow(() -> Ids.BILL.notFound(id));
    }

    Page<BillResponse> search(BillFilter filter, Paging paging) {
        Page<BillResponse> page = matching(filter).page(paging, SORTING, this::toResponse);
        List<Long> ids = page.map(bill -> Ids.BILL.parse(bill.id())).content();
        RowLimit.checkAnswer(Stream.of("bill_line", "bill_match")
                        .mapToLong(table -> new Select(jdbc, "bill_id", table)
                                .among("bill_id", ids)
                                .count())
                        .sum()
                <= RowLimit.MOST);
        filled(page.content());
        return page;
    }

    /** By date. */
    @Transactional(readOnly = true)
    public void forEach(BillFilter filter, Consumer<BillResponse> consumer) {
        List<Long> ids = matching(filter).list("order by b.billed_on, b.id", (row, n) -> row.getLong("id"));
        Chunks.of(ids, BILLS_AT_ONCE)
                .forEach(
                        some -> filled(bills().among("b.id", some).list("order by b.billed_on, b.id", this::toResponse))
                                .forEach(consumer));
    }

    /** The supplier's bill with this number, unless it is void. */
    public Optional<Long> withNumber(long supplierId, String number) {
        return new Select(jdbc, "id", "bill")
                .where("supplier_id = ? and number_key = ?", supplierId, Texts.key(number))
                .one((row, n) -> row.getLong(1));
    }

    private Select matching(BillFilter filter) {
        Long order = Ids.ORDER.parseFilter(filter.orderId());
        String pattern = Select.pattern(filter.q());
        return bills().where("b.supplier_id = ?", Ids.SUPPLIER.parseFilter(filter.supplierId()))
                .where("b.status = ?", filter.status())
                .where("b.search_text " + Select.LIKE + " or s.search_name " + Select.LIKE, pattern, pattern)
                .where(
                        "b.id in (select bill_id from bill_match where entry_id = ?)",
                        Ids.ENTRY.parseFilter(filter.entryId()))
                .where("""
                        b.id in (select bill_id from bill_line where order_id = ? union select bill_id from bill_charge where order_id = ?
                            union select m.bill_id from order_receipt r join bill_match m on m.entry_id = r.entry_id where r.order_id = ?)""", order, order, order)
                .where(
                        "b.billed_on >= ?",
                        filter.startDate() == null ? null : filter.startDate().date())
                .where(
                        "b.billed_on <= ?",
                        filter.endDate() == null ? null : filter.endDate().date());
    }

    private Select bills() {
        return new Select(jdbc, "b.*, s.name as supplier_name", "bill b left join supplier s on s.id = b.supplier_id");
    }

    /** Fills in the lines, charges and matches of all the bills with three queries. */
    private List<BillResponse> filled(List<BillResponse> bills) {
        Map<Long, BillResponse> byId =
                bills.stream().collect(Collectors.toMap(bill -> Ids.BILL.parse(bill.id()), bill -> bill));
        LongFunction<BillResponse> bill = id -> Objects.requireNonNull(byId.get(id));
        new Select(
                        jdbc,
                        "l.*, i.name, i.sku, i.unit as item_unit, o.number as order_number, f.pack_name, f.pack_size_milli",
                        LINES)
                .among("l.bill_id", byId.keySet())
                .list(
                        "order by l.bill_id, l.line_index",
                        (row, n) -> bill.apply(row.getLong("bill_id")).lines().add(toLine(row)));
        new Select(jdbc, "c.*, o.number", "bill_charge c left join purchase_order o on o.id = c.order_id")
                .among("c.bill_id", byId.keySet())
                .list(
                        "order by c.bill_id, c.charge_index",
                        (row, n) -> bill.apply(row.getLong("bill_id")).charges().add(toCharge(row)));
        new Select(
                        jdbc,
                        "m.*, i.name, i.unit, e.occurred_at",
                        "bill_match m left join item i on i.id = m.item_id left join stock_entry e on e.id = m.entry_id")
                .among(
                        "m.bill_id",
                        byId.keySet().stream()
                                .filter(id -> bill.apply(id).status() == BillStatus.BOOKED)
                                .toList())
                .list(
                        "order by m.bill_id, m.match_index",
                        (row, n) -> bill.apply(row.getLong("bill_id")).matches().add(toMatch(row)));
        return bills;
    }

    private BillResponse toResponse(ResultSet row, int number) throws SQLException {
        String foreign = currency.ifForeign(row.getString("currency"));
        return BillResponse.builder()
                .id(Ids.BILL.format(row.getLong("id")))
                .version(row.getLong("version"))
                .supplierId(Ids.SUPPLIER.format(row.getLong("supplier_id")))
                .supplierName(row.getString("supplier_name"))
                .number(row.getString("number"))
                .date(row.getObject("billed_on", LocalDate.class))
                .countsFrom(row.getObject("booked_from", LocalDate.class))
                .status(BillStatus.valueOf(row.getString("status")))
                .currency(currency.orOwn(foreign))
                .exchangeRate(foreign == null ? BigDecimal.ONE : Amounts.shortest(row.getBigDecimal("exchange_rate")))
                .total(row.getBigDecimal("total"))
                .lines(new ArrayList<>())
                .charges(new ArrayList<>())
                .matches(new ArrayList<>())
                .createdBy(row.getString("created_by"))
                .createdAt(Columns.instant(row, "created_at"))
                .updatedAt(Columns.instant(row, "updated_at"))
                .build();
    }

    private static BillResponse.BillLineResponse toLine(ResultSet row) throws SQLException {
        String unit = row.getString("unit");
        String packName = row.getString("pack_name");
        Quantity quantity = Columns.quantityIfAny(row, row.findColumn("quantity_milli"));
        boolean inPacks = unit != null && packName != null && UnitNames.same(unit, packName);
        return BillResponse.BillLineResponse.builder()
                .itemId(Ids.ITEM.formatIfAny(row.getObject("item_id", Long.class)))
                .itemName(row.getString("name"))
                .sku(row.getString("sku"))
                .description(row.getString("description"))
                .supplierSku(row.getString("supplier_sku"))
                .quantity(quantity)
                .unit(unit)
                .amount(row.getBigDecimal("amount"))
                .orderId(Ids.ORDER.formatIfAny(row.getObject("order_id", Long.class)))
                .orderNumber(row.getString("order_number"))
                .entryId(Ids.ENTRY.formatIfAny(row.getObject("entry_id", Long.class)))
                .itemUnit(row.getString("item_unit"))
                .packName(packName)
                .packSize(Columns.quantityIfAny(row, row.findColumn("pack_size_milli")))
                .inPacks(inPacks)
                .unitKnown(
                        unit == null || quantity == null || inPacks || UnitNames.same(unit, row.getString("item_unit")))
                .build();
    }

    private static BillResponse.ChargeResponse toCharge(ResultSet row) throws SQLException {
        return new BillResponse.ChargeResponse(
                row.getString("description"),
                row.getBigDecimal("amount"),
                row.getBoolean("landed"),
                Ids.ORDER.formatIfAny(row.getObject("order_id", Long.class)),
                row.getString("number"));
    }

    private static BillResponse.BillMatch toMatch(ResultSet row) throws SQLException {
        return BillResponse.BillMatch.builder()
                .line(row.getObject("line_index", Integer.class))
                .entryId(Ids.ENTRY.format(row.getLong("entry_id")))
                .itemId(Ids.ITEM.format(row.getLong("item_id")))
                .itemName(row.getString("name"))
                .unit(row.getString("unit"))
                .receivedAt(Columns.instant(row, "occurred_at"))
                .received(row.getBoolean("received"))
                .quantity(Columns.quantity(row, "quantity_milli"))
                .amount(row.getBigDecimal("amount"))
                .difference(row.getBigDecimal("difference"))
                .landedCost(row.getBigDecimal("landed_cost"))
                .build();
    }
}
