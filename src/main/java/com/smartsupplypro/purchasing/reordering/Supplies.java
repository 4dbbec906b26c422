package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.offers.Quote;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds where each item is bought: by its preferred offer, or else from its main supplier. */
@Component
@RequiredArgsConstructor
class Supplies {
    private static final String COLUMNS =
            """
            i.id, i.name, i.sku, i.unit, i.decimals, i.price, i.price_per, i.quantity_milli, i.minimum_quantity_milli,
            i.maximum_quantity_milli, i.service_level, i.supplier_id,
            """ + Availability.EXPIRED_OR_BLOCKED + ", " + Availability.RESERVED + ", i.kind";

    private static final Seller NOBODY = new Seller("", true, 0);

    private final JdbcClient jdbc;
    private final OfferQueries offers;
    private final BusinessCalendar calendar;

    private record Seller(String name, boolean active, int leadTimeDays) {}

    /** The active items that are no kits, in the order of their ids. */
    List<Supply> all(@Nullable Long itemId, @Nullable Long supplierId) {
        return read(items(itemId).where("i.active and i.kind <> 'KIT'"), itemId).stream()
                .filter(supply -> supplierId == null || supply.source().supplierId() == supplierId)
                .sorted(Comparator.comparingLong(Supply::itemId))
                .toList();
    }

    /** Inactive ones too. */
    List<Supply> among(Set<Long> itemIds) {
        return read(items(null), null).stream()
                .filter(supply -> itemIds.contains(supply.itemId()))
                .sorted(Comparator.comparingLong(Supply::itemId))
                .toList();
    }

    Supply get(String id) {
        long key = Ids.ITEM.parse(id);
        return read(items(key), key).stream().findFirst().orElseThrow(() -> Ids.ITEM.notFound(id));
    }

    private Select items(@Nullable Long itemId) {
        return new Select(jdbc, COLUMNS, "item i")
                .withColumnValues(calendar.today(), calendar.now())
                .where("not i.deleted")
                .where("i.id = ?", itemId);
    }

    private List<Supply> read(Select items, @Nullable Long itemId) {
        Map<Long, Quote> chosen = offers.forReordering(itemId);
        Map<Long, Seller> sellers = new HashMap<>();
        new Select(jdbc, "id, name, active, lead_time_days", "supplier")
                .forEach(row ->
                        sellers.put(row.getLong(1), new Seller(row.getString(2), row.getBoolean(3), row.getInt(4))));
        List<Supply> supplies = new ArrayList<>();
        items.forEach(row -> {
            boolean bought = row.getString(15).equals(ItemKind.BOUGHT.name());
            Quote offer = bought ? chosen.get(row.getLong(1)) : null;
            long supplierId = offer == null ? row.getLong(12) : offer.supplierId();
            Seller seller = bought ? sellers.get(supplierId) : sellers.getOrDefault(supplierId, NOBODY);
            // Outside a snapshot, an item may be of a supplier that came in between.
            if (seller != null) {
                supplies.add(toSupply(row, supplierId, seller, offer));
            }
        });
        return supplies;
    }

    private static Supply toSupply(ResultSet row, long supplierId, Seller seller, @Nullable Quote offer)
            throws SQLException {
        BigDecimal price =
                Item.unitPrice(Objects.requireNonNullElse(row.getBigDecimal(6), Balance.NO_VALUE), row.getInt(7));
        Terms terms = offer == null ? Terms.ofPrice(price) : offer.terms();
        return new Supply(
                row.getLong(1),
                ItemKind.valueOf(row.getString(15)),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getInt(5),
                price,
                Columns.quantity(row, 8).minus(Columns.quantity(row, 13)).minus(Columns.quantity(row, 14)),
                Columns.quantity(row, 9),
                Columns.quantityIfAny(row, 10),
                Amounts.shortest(row.getBigDecimal(11)),
                new Supply.Source(
                        supplierId,
                        seller.name(),
                        seller.active(),
                        Objects.requireNonNullElse(terms.leadTimeDays(), seller.leadTimeDays()),
                        terms));
    }
}
