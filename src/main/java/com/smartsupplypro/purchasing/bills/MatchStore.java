package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.ledger.document.BilledReceipts;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The lock of a receipt's item covers its matches. */
@Repository
@RequiredArgsConstructor
class MatchStore implements BilledReceipts {
    private static final String WITH_BILLS = "bill_match m left join bill b on b.id = m.bill_id";
    private static final String IS_BOOKED = "(b.status = 'BOOKED') is true";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    /** A match, or its undoing with the signs turned. Its difference is in the books from the first day that has been open since the closing. */
    record Billing(
            long entryId,
            Quantity quantity,
            BigDecimal difference,
            LocalDate countsFrom,
            long closingId,
            boolean ofCredit) {}

    private record Claim(String number, boolean ofLine, Quantity quantity) {}

    void insert(long billId, List<Match> matches) {
        Batches.write(batches, """
                insert into bill_match (bill_id, match_index, line_index, entry_id, item_id, quantity_milli, amount, difference, landed_cost, received)
                values (?, ?, cast(? as integer), ?, ?, ?, ?, ?, ?, ?)""", IntStream.range(0, matches.size()).boxed().toList(), index -> {
            Match match = matches.get(index);
            return Columns.row(
                    billId,
                    index,
                    match.line(),
                    match.entryId(),
                    match.itemId(),
                    match.quantity(),
                    match.amount(),
                    match.difference(),
                    match.landedCost(),
                    match.received());
        });
    }

    List<Match> ofBill(long billId) {
        return new Select(jdbc, "m.*", "bill_match m")
                .where("m.bill_id = ?", billId)
                .list("order by m.bill_id, m.match_index", MatchStore::read);
    }

    /** The goods that the supplier's latest bill of these items has matched, among the receipts that count. */
    List<Match> ofLatestBill(long supplierId, Collection<Long> itemIds, Predicate<Long> counts) {
        List<Map.Entry<Long, Match>> newestFirst = new Select(jdbc, "m.*", WITH_BILLS)
                        .among("m.item_id", itemIds)
                        .where(IS_BOOKED)
                        .where("b.supplier_id + 0 = ? and m.quantity_milli > 0", supplierId)
                        .list(
                                "order by b.billed_on desc, b.id desc, m.match_index",
                                (row, n) -> Map.entry(row.getLong("bill_id"), read(row, n)))
                        .stream()
                        .filter(match -> counts.test(match.getValue().entryId()))
                        .toList();
        return newestFirst.stream()
                .takeWhile(match -> match.getKey().equals(newestFirst.get(0).getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Null for the items stands for all. */
    void forEachBilling(@Nullable Collection<Long> itemIds, Consumer<Billing> consumer) {
        RowCallbackHandler handler = row -> {
            Quantity quantity = Columns.quantity(row, 2);
            BigDecimal difference = row.getBigDecimal(3);
            consumer.accept(new Billing(
                    row.getLong(1),
                    quantity,
                    difference,
                    row.getObject(4, LocalDate.class),
                    row.getLong(5),
                    quantity.signum() < 0));
            if (row.getObject(6) != null) {
                consumer.accept(new Billing(
                        row.getLong(1),
                        quantity.negate(),
                        difference.negate(),
                        row.getObject(6, LocalDate.class),
                        row.getLong(7),
                        quantity.signum() < 0));
            }
        };
        if (itemIds == null) {
            billings().forEach(handler);
        } else {
            Chunks.forLookup(itemIds)
                    .forEach(ids -> billings().among("m.item_id", ids).forEach(handler));
        }
    }

    @Override
    public void checkChange(Entry receipt, Fact wanted) {
        Fact stored = receipt.fact();
        boolean drops = wanted.voided() || wanted.reason() != stored.reason();
        boolean reprices = wanted.priceAtChange().compareTo(stored.priceAtChange()) != 0;
        if (!drops && !reprices && !stored.change().exceeds(wanted.change())) {
            return;
        }
        List<Claim> claims = new Select(jdbc, "b.number, m.line_index is not null, m.quantity_milli", WITH_BILLS)
                        .where("m.entry_id = ?", receipt.id())
                        .where(IS_BOOKED)
                        .list(
                                "order by b.id",
                                (row, n) -> new Claim(row.getString(1), row.getBoolean(2), Columns.quantity(row, 3)))
                        .stream()
                        .filter(claim -> drops || claim.ofLine())
                        .toList();
        Quantity billed = Quantity.sum(claims.stream().map(Claim::quantity));
        if (!claims.isEmpty() && (drops || reprices || billed.exceeds(wanted.change()))) {
            Listing numbers = Listing.of(
                    claims.stream().map(Claim::number).distinct().limit(5).toList());
            throw drops || reprices
                    ? new BusinessStateException("purchasing.bill.holds.receipt", numbers)
                    : new BusinessStateException("purchasing.bill.holds.quantity", numbers, billed);
        }
    }

    private Select billings() {
        return new Select(
                        jdbc,
                        "m.entry_id, m.quantity_milli, m.difference, b.booked_from, b.booked_closing_id, b.voided_from, b.voided_closing_id",
                        WITH_BILLS)
                .where("m.line_index is not null");
    }

    private static Match read(ResultSet row, int number) throws SQLException {
        return new Match(
                row.getObject("line_index", Integer.class),
                row.getLong("entry_id"),
                row.getLong("item_id"),
                Columns.quantity(row, "quantity_milli"),
                row.getBigDecimal("amount"),
                row.getBigDecimal("difference"),
                row.getBigDecimal("landed_cost"),
                row.getBoolean("received"));
    }
}
