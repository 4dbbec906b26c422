package com.smartsupplypro.analytics;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Each item's stock at the end of a day: the balance that its last entry until then has stored. */
@Service
@RequiredArgsConstructor
public class Valuation {
    private static final String FROM = """
            (select id, name, sku, search_name, supplier_id,
                (select e.id from stock_entry e where e.item_id = item.id and e.occurred_at < ? and e.quantity_change <> 0
                    order by e.item_id desc, e.occurred_at desc, e.id desc limit 1) as entry_id
             from item) i left join stock_entry b on b.id = i.entry_id""";
    private static final Map<String, Comparator<ItemValue>> ORDERS = Map.of(
            "itemName", Comparator.comparing(ItemValue::searchName),
            "sku", Comparator.comparing(item -> Texts.key(Objects.toString(item.sku(), ""))),
            "quantity", Comparator.comparingInt(ItemValue::quantity),
            "stockValue", Comparator.comparing(ItemValue::stockValue));

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    public record AsOf(
            @Schema(description = "Today, if absent") @Nullable
            LocalDate asOf) {}

    public record ItemValue(
            String itemId,
            String itemName,
            @Nullable String sku,
            int quantity,
            BigDecimal stockValue,
            @JsonIgnore String searchName) {}

    /** The items that had stock, by name. */
    public List<ItemValue> of(AsOf day, Scope scope) {
        Instant until = calendar.startOf(
                Objects.requireNonNullElseGet(day.asOf(), calendar::today).plusDays(1));
        return new Select(jdbc, "i.id, i.name, i.sku, b.quantity_after, b.value_after, i.search_name", FROM, until)
                .where("b.quantity_after > 0")
                .where("i.supplier_id = ?", scope.supplier())
                .list(
                        "order by i.search_name, i.id",
                        (row, n) -> new ItemValue(
                                Ids.ITEM.format(row.getLong(1)),
                                row.getString(2),
                                row.getString(3),
                                row.getInt(4),
                                row.getBigDecimal(5),
                                row.getString(6)));
    }

    Page<ItemValue> page(AsOf day, Scope scope, Paging paging) {
        return Page.cutFrom(() -> of(day, scope), paging, "itemName", ORDERS);
    }
}
