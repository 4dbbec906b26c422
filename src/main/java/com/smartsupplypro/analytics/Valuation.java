package com.smartsupplypro.analytics;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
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
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Each item's stock at the end of a day: the balance that its last entry until then has stored. */
@Service
@RequiredArgsConstructor
public class Valuation {
    // One array, since a subquery gives one value and a second subquery would search the index again.
    private static final String COLUMNS = """
            i.id, i.name, i.sku, i.search_name,
            case when i.last_moved_at < ? then array[i.quantity_milli, i.stock_value] else
                (select array[e.quantity_after_milli, e.value_after] from stock_entry e
                 where e.item_id = i.id and e.occurred_at < ? and e.quantity_change_milli <> 0
                 order by e.item_id desc, e.occurred_at desc, e.id desc limit 1) end, i.unit""";
    private static final String HAD_STOCK = """
case when i.last_moved_at < ? then i.quantity_milli else
  (select e.quantity_after_milli from stock_entry e
   where e.item_id = i.id and e.occurred_at < ? and e.quantity_change_milli <> 0
   order by e.item_id desc, e.occurred_at desc, e.id desc limit 1) end > 0""";

    private static final Map<String, Comparator<ItemValue>> ORDERS = Map.of(
            "itemName", Comparator.comparing(ItemValue::searchName),
            "sku", Comparator.comparing(item -> Texts.key(Objects.toString(item.sku(), ""))),
            "quantity", Comparator.comparing(ItemValue::quantity),
            "stockValue", Comparator.comparing(ItemValue::stockValue));

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;
    private final Snapshots snapshots;

    public record AsOf(
            @Schema(description = "Today, if absent") @Nullable
            LocalDate asOf) {}

    public record ItemValue(
            String itemId,
            String itemName,
            @Nullable String sku,
            Quantity quantity,
            BigDecimal stockValue,
            @Nullable String unit,
            @JsonIgnore String searchName) {}

    /** The items that had stock, by name. */
    public List<ItemValue> of(AsOf day, Scope scope) {
        List<ItemValue> values = new ArrayList<>();
        items(endOf(day), scope).forEach(row -> valueIn(row).ifPresent(values::add));
        values.sort(
                Comparator.comparing(ItemValue::searchName).thenComparingLong(value -> Ids.ITEM.parse(value.itemId())));
        return values;
    }

    Page<ItemValue> page(AsOf day, Scope scope, Paging paging) {
        if (paging.sort() != null
                && !List.of(List.of(), List.of("itemName"), List.of("itemName,asc"))
                        .contains(paging.sort())) {
            return Page.cutFrom(() -> of(day, scope), paging, "itemName", ORDERS);
        }
        // By name, the database stops when the page is full, and only counts the rest.
        Instant until = endOf(day);
        return snapshots.read(() -> items(until, scope)
                .where(HAD_STOCK, until, until)
                .page(
                        paging,
                        new Sorting(Map.of("itemName", "i.search_name"), "itemName", "i.id"),
                        (row, n) -> valueIn(row).orElseThrow()));
    }

    private Instant endOf(AsOf day) {
        return calendar.startOf(
                Objects.requireNonNullElseGet(day.asOf(), calendar::today).plusDays(1));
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
                        row.getString(4)))
                : Optional.empty();
    }
}
