package com.smartsupplypro.analytics;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.history.PastStock;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Each item's stock at the end of a day: the balance that its last entry until then has stored. */
@Component
@RequiredArgsConstructor
public class Valuation {
    private static final String COLUMNS = "i.id, i.name, i.sku, i.search_name, " + PastStock.QUANTITY_AND_VALUE
            + ", i.unit, i.category, i.supplier_id, i.costing";
    private static final Sorting BY_NAME = new Sorting(Map.of("itemName", "i.search_name"), "itemName", "i.id");

    private static final Map<String, Comparator<ItemValue>> ORDERS = Map.of(
            "itemName", Comparator.comparing(ItemValue::searchName),
            "sku", Comparator.comparing(item -> Texts.key(Objects.toString(item.sku(), ""))),
            "quantity", Comparator.comparing(ItemValue::quantity),
            "stockValue", Comparator.comparing(ItemValue::stockValue));

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;
    private final Totals totals;

    public record AsOf(
            @Schema(description = "Today, if absent") @Nullable
            LocalDate asOf) {
        public LocalDate orToday(BusinessCalendar calendar) {
            return Objects.requireNonNullElseGet(asOf, calendar::today);
        }
    }

    public record ItemValue(
            String itemId,
            String itemName,
            @Nullable String sku,
            Quantity quantity,
            BigDecimal stockValue,
            @Nullable String unit,
            @JsonIgnore String searchName,
            @JsonIgnore @Nullable String category,
            @JsonIgnore @Nullable Long supplierId,
            @JsonIgnore CostingMethod costing) {}

    /** The items that had stock, by name. */
    public List<ItemValue> of(AsOf day, Scope scope) {
        List<ItemValue> values = new ArrayList<>();
        items(calendar.startOf(dayAfter(day)), scope)
                .forEach(row -> valueIn(row).ifPresent(values::add));
        values.sort(
                Comparator.comparing(ItemValue::searchName).thenComparingLong(value -> Ids.ITEM.parse(value.itemId())));
        return values;
    }

    Page<ItemValue> page(AsOf day, Scope scope, Paging paging) {
        if (!paging.isRisingBy("itemName", "itemName", ORDERS)) {
            return Page.cutFrom(() -> of(day, scope), paging, "itemName", ORDERS);
        }
        // By name, the database stops when the page is full.
        LocalDate next = dayAfter(day);
        Instant until = calendar.startOf(next);
        Select stocked = items(until, scope).where(PastStock.QUANTITY + " > 0", until, until);
        // The totals are by the supplier of an entry's time, and the list is by the item's present one.
        LongSupplier count =
                scope.supplier() == null ? () -> totals.before(next, null).stockedItems() : stocked::count;
        return totals.read(
                () -> stocked.page(paging, BY_NAME, (row, n) -> valueIn(row).orElseThrow(), count));
    }

    private LocalDate dayAfter(AsOf day) {
        return day.orToday(calendar).plusDays(1);
    }

    private Select items(Instant until, Scope scope) {
        return new Select(jdbc, COLUMNS, "item i")
                .withColumnValues(until, until)
                .where("i.supplier_id = ?", scope.supplier());
    }

    private static Optional<ItemValue> valueIn(ResultSet row) throws SQLException {
        java.sql.Array found = row.getArray(5);
        return found != null && found.getArray() instanceof Object[] balance && ((BigDecimal) balance[0]).signum() > 0
                ? Optional.of(new ItemValue(
                        Ids.ITEM.format(row.getLong(1)),
                        row.getString(2),
                        row.getString(3),
                        Quantity.ofMilli(((BigDecimal) balance[0]).longValueExact()),
                        (BigDecimal) balance[1],
                        row.getString(6),
                        row.getString(4),
                        row.getString(7),
                        row.getObject(8, Long.class),
                        CostingMethod.valueOf(row.getString(9))))
                : Optional.empty();
    }
}
