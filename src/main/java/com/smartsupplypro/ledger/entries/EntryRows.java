package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.BuildPart;
import com.smartsupplypro.ledger.model.Deferred;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How an entry lies in the table {@code stock_entry}, as {@code e}. */
public final class EntryRows {
    public static final String COLUMNS = """
            e.id, e.item_id, e.occurred_at, e.reason, e.quantity_change_milli, e.value_change, e.quantity_after_milli,
            e.value_after, e.price_at_change, e.item_price, e.cost_given, e.landed_cost, e.counted_milli, e.reversal_of,
            e.return_of, e.voided, e.drawn, e.whole_day, e.corrected, e.supplier_id, e.reference, e.note, e.created_by,
            e.recorded_at, e.of_part,
            case when e.reason in ('BUILD_INPUT', 'BUILD_OUTPUT', 'MERGED')
                then (select m.build_id from build_entry m where m.entry_id = e.id) end,
            case when e.reason = 'BUILD_OUTPUT' then (select m.shared from build_entry m where m.entry_id = e.id) end,
            e.billed_difference, e.received_from, e.deferred_value, e.deferred_after, e.late_inbound, e.sale_price, e.customer, e.revenue""";

    private EntryRows() {}

    /** The row must start with {@link #COLUMNS}. */
    public static ItemEntry read(ResultSet row, int number) throws SQLException {
        Figures figures = new Figures(
                new Balance(Columns.quantity(row, 5), row.getBigDecimal(6)),
                new Balance(Columns.quantity(row, 7), row.getBigDecimal(8)),
                parseDraws(row.getString(17)));
        Deferred deferred = new Deferred(amountIn(row, 30), amountIn(row, 31));
        return new ItemEntry(
                row.getLong(2),
                new Entry(
                        row.getLong(1),
                        Columns.instant(row, 3),
                        row.getBoolean(18),
                        row.getBoolean(19),
                        readFact(row, figures, deferred),
                        figures,
                        deferred,
                        new Entry.Source(
                                row.getLong(20),
                                row.getString(21),
                                row.getString(22),
                                row.getString(23),
                                Columns.instant(row, 24),
                                row.getObject(29, Long.class)),
                        readSale(row, 33)));
    }

    /** From three columns in the order of its record. */
    public static Sale readSale(ResultSet row, int first) throws SQLException {
        return new Sale(row.getBigDecimal(first), row.getString(first + 1), row.getBigDecimal(first + 2));
    }

    static @Nullable String formatDraws(List<Layer> draws) {
        return draws.isEmpty()
                ? null
                : draws.stream()
                        .map(draw -> draw.position().id() + ","
                                + draw.position().time().toEpochMilli() + ","
                                + draw.content().quantity().milli() + ","
                                + draw.content().value().toPlainString())
                        .collect(Collectors.joining(";"));
    }

    private static List<Layer> parseDraws(@Nullable String text) {
        if (text == null) {
            return List.of();
        }
        return Arrays.stream(text.split(";", -1))
                .map(draw -> draw.split(",", -1))
                .map(parts -> new Layer(
                        new Position(Instant.ofEpochMilli(Long.parseLong(parts[1])), Long.parseLong(parts[0])),
                        new Balance(Quantity.ofMilli(Long.parseLong(parts[2])), new BigDecimal(parts[3]))))
                .toList();
    }

    private static BigDecimal amountIn(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getBigDecimal(column), Balance.NO_VALUE);
    }

    private static Fact readFact(ResultSet row, Figures figures, Deferred deferred) throws SQLException {
        Boolean lateInbound = row.getObject(32, Boolean.class);
        Reason reason = Reason.valueOf(row.getString(4));
        BigDecimal priceAtChange = row.getBigDecimal(9);
        BigDecimal price = row.getBigDecimal(10);
        Long reversalOf = row.getObject(14, Long.class);
        boolean costGiven =
                price == null ? reversalOf == null && looksGiven(reason, priceAtChange, figures) : row.getBoolean(11);
        return new Fact(
                figures.change(),
                reason,
                costGiven ? priceAtChange : null,
                Objects.requireNonNullElse(price, priceAtChange),
                amountIn(row, 12),
                Columns.quantityIfAny(row, 13),
                reversalOf,
                row.getObject(15, Long.class),
                row.getBoolean(16),
                row.getBoolean(25),
                reason.isOfBuild() && lateInbound == null
                        ? new BuildPart(
                                row.getLong(26),
                                reason == Reason.BUILD_OUTPUT
                                        || figures.change().signum() > 0,
                                row.getBoolean(27),
                                figures.value().add(deferred.value()))
                        : null,
                amountIn(row, 28),
                lateInbound);
    }

    /** Schema 1 did not record whether a cost was given, so its entries have to show it by their value. */
    private static boolean looksGiven(Reason reason, BigDecimal priceAtChange, Figures figures) {
        if (reason != Reason.RETURNED_BY_CUSTOMER) {
            return true;
        }
        Balance before = figures.before();
        return figures.change().at(priceAtChange).compareTo(figures.value()) == 0
                && (before.quantity().isZero()
                        || !before.share(figures.change()).equals(figures.moved()));
    }
}
