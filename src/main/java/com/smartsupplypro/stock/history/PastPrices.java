package com.smartsupplypro.stock.history;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.events.Feed;
import com.smartsupplypro.stock.items.ItemResponse;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** What one unit of an item cost to buy at the end of a day. */
@Component
@RequiredArgsConstructor
class PastPrices {
    private final JdbcClient jdbc;
    private final Feed feed;
    private final JsonMapper json;
    private final BusinessCalendar calendar;

    BigDecimal of(ItemResponse item, LocalDate day) {
        long id = Ids.ITEM.parse(item.id());
        Select changesUntil = entries("price_at_change", id)
                .where("(reason = 'PRICE_CHANGE') is true and occurred_at <= ?", calendar.endOf(day));
        return Amounts.tidy(first(changesUntil, "item_id desc, occurred_at desc, id desc")
                .or(() -> firstPrice(id))
                .orElse(Objects.requireNonNullElse(item.unitPrice(), BigDecimal.ZERO)));
    }

    /** A price change records only the new price. The one before it is on the entries booked earlier, or else in the audit log. Empty if it never changed. */
    private Optional<BigDecimal> firstPrice(long id) {
        return entries("id", id)
                .where("(reason = 'PRICE_CHANGE') is true")
                .list("order by item_id, occurred_at, id limit 1", (row, n) -> row.getLong(1))
                .stream()
                .findFirst()
                .flatMap(change -> first(
                                entries("coalesce(item_price, price_at_change)", id)
                                        .where("id + 0 between 0 and ?", change - 1),
                                "item_id, occurred_at, id")
                        .or(() -> whenCreated(id)));
    }

    private Optional<BigDecimal> whenCreated(long id) {
        return feed.after(0, Set.of("item.created"), Ids.ITEM.format(id), 1).events().stream()
                .findFirst()
                .map(event -> json.readTree(event.data()).path("changes"))
                .filter(fields -> fields.has("price"))
                .map(fields -> Item.unitPrice(
                        fields.at("/price/to").decimalValue(),
                        fields.at("/pricePer/to").intValue()));
    }

    private Select entries(String column, long itemId) {
        return new Select(jdbc, column, "stock_entry").where("item_id = ?", itemId);
    }

    private static Optional<BigDecimal> first(Select amounts, String order) {
        return amounts.list("order by " + order + " limit 1", (row, n) -> row.getBigDecimal(1)).stream()
                .findFirst();
    }
}
