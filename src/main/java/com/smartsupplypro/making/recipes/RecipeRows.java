package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.items.ItemSourcing;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads recipes in bulk, and without a lock. */
@Repository
@RequiredArgsConstructor
class RecipeRows {
    private static final String STOCK =
            "i.id, i.name, i.sku, i.unit, i.decimals, i.tracking, i.kind, i.quantity_milli, i.stock_value, i.price, i.price_per, "
                    + Availability.AVAILABLE;

    private final JdbcClient jdbc;
    private final ItemSourcing sourcing;
    private final BusinessCalendar calendar;

    /** Of those of the items that have one. */
    Map<Long, Formula> of(Collection<Long> itemIds) {
        Map<Long, Formula> found = new HashMap<>();
        read(itemIds, found, new AtomicLong());
        return found;
    }

    /** With those of their parts, on every level. */
    Map<Long, Formula> below(Collection<Long> itemIds) {
        Map<Long, Formula> found = new HashMap<>();
        AtomicLong lines = new AtomicLong();
        Set<Long> seen = new HashSet<>(itemIds);
        for (Collection<Long> level = itemIds; !level.isEmpty(); ) {
            read(level, found, lines);
            level = level.stream()
                    .flatMap(id -> Stream.ofNullable(found.get(id)))
                    .flatMap(formula -> formula.partIds().stream())
                    .filter(seen::add)
                    .toList();
        }
        return found;
    }

    /** The products of each part, from these items up. */
    Map<Long, List<Long>> above(Collection<Long> itemIds) {
        Map<Long, List<Long>> products = new HashMap<>();
        AtomicLong lines = new AtomicLong();
        Set<Long> seen = new HashSet<>(itemIds);
        for (Collection<Long> level = itemIds; !level.isEmpty(); ) {
            List<Long> next = new Select(jdbc, "item_id, recipe_id", "recipe_line")
                    .listAmong("item_id", level, "", (row, n) -> {
                        checkSize(lines.incrementAndGet());
                        products.computeIfAbsent(row.getLong(1), first -> new ArrayList<>())
                                .add(row.getLong(2));
                        return row.getLong(2);
                    });
            level = next.stream().filter(seen::add).toList();
        }
        return products;
    }

    List<Long> productsOf(long partId) {
        return new Select(jdbc, "recipe_id", "recipe_line")
                .where("item_id = ?", partId)
                .list("", (row, n) -> row.getLong(1));
    }

    List<Long> partsOfKits(Collection<Long> itemIds) {
        Set<Long> wanted = new HashSet<>(itemIds);
        List<Long> kits = new Select(jdbc, "r.id", "recipe r left join item i on i.id = r.id")
                .where("(i.kind = 'KIT') is true")
                .list("", (row, n) -> row.getLong(1));
        return new Select(jdbc, "item_id", "recipe_line")
                .listAmong(
                        "recipe_id", kits.stream().filter(wanted::contains).toList(), "", (row, n) -> row.getLong(1));
    }

    long versionOf(long productId) {
        return new Select(jdbc, "version", "recipe")
                .where("id = ?", productId)
                .one((row, n) -> row.getLong(1))
                .orElseThrow();
    }

    boolean hasFinerQuantity(long itemId, Quantity step) {
        return new Select(jdbc, "item_id", "recipe_line")
                        .where("item_id = ? and mod(quantity_milli, ?) <> 0", itemId, step)
                        .exists()
                || new Select(jdbc, "id", "recipe")
                        .where("id = ? and mod(yield_milli, ?) <> 0", itemId, step)
                        .exists();
    }

    Map<Long, PartStock> stockOf(Collection<Long> itemIds) {
        return new Select(jdbc, STOCK + ", " + sourcing.onOrder(), "item i")
                .withColumnValues(calendar.today(), calendar.now())
                .mapAmong("i.id", itemIds, "", RecipeRows::toStock);
    }

    private void read(Collection<Long> itemIds, Map<Long, Formula> found, AtomicLong lines) {
        for (List<Long> some : Chunks.forLookup(itemIds)) {
            new Select(
                            jdbc,
                            "l.recipe_id, r.yield_milli, r.extra_cost, l.item_id, l.quantity_milli",
                            "recipe_line l left join recipe r on r.id = l.recipe_id")
                    .among("l.recipe_id", some)
                    .list("order by l.recipe_id, l.line_index", (row, n) -> {
                        checkSize(lines.incrementAndGet());
                        found.putIfAbsent(
                                row.getLong(1),
                                new Formula(Columns.quantity(row, 2), row.getBigDecimal(3), new ArrayList<>()));
                        return Objects.requireNonNull(found.get(row.getLong(1)))
                                .parts()
                                .add(new ItemRecipes.Part(row.getLong(4), Columns.quantity(row, 5)));
                    });
        }
    }

    private static void checkSize(long lines) {
        if (lines > RowLimit.MOST) {
            throw InvalidRequestException.businessRuleViolation("error.limit.recipe.lines", RowLimit.MOST);
        }
    }

    private static PartStock toStock(ResultSet row, int number) throws SQLException {
        Quantity onHand = Columns.quantity(row, 8);
        BigDecimal cost = onHand.isZero()
                ? Item.unitPrice(Objects.requireNonNullElse(row.getBigDecimal(10), Balance.NO_VALUE), row.getInt(11))
                : row.getBigDecimal(9).divide(onHand.toDecimal(), MathContext.DECIMAL128);
        return new PartStock(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getInt(5),
                Tracking.valueOf(row.getString(6)),
                ItemKind.valueOf(row.getString(7)),
                cost,
                Columns.quantity(row, 12),
                Columns.quantity(row, 13));
    }
}
