package com.smartsupplypro.ledger.check;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.costing.Layers;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.costing.RunningBooks;
import com.smartsupplypro.ledger.costing.Unsound;
import com.smartsupplypro.ledger.model.Deferred;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Position;
import com.smartsupplypro.time.Timestamps;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one item through its entries. */
final class ItemCheck {
    static final String COLUMNS = "id, quantity_milli, stock_value, entry_count, costing, last_moved_at";

    private final String id;
    private final Balance stored;
    private final long storedEntries;
    private final @Nullable Instant storedLastMove;
    private final Consumer<Message> report;
    private final Instant firstOpen;
    private final Layers layers = new Layers();
    private final RunningBooks books;
    private final Deque<Entry> matchedCounts = new ArrayDeque<>(0);
    private long entries;
    private @Nullable Instant lastMove;
    private boolean layersDiffer;

    /** What closed days have kept back so far, and no late entry has brought in. */
    private final Map<Reason, BigDecimal> deferred = new HashMap<>(0);

    private boolean lateDiffers;

    /** All items share their origins, since a return may name the entry of a merged item. */
    ItemCheck(ResultSet item, Origins origins, Instant firstOpen, Consumer<Message> report) throws SQLException {
        id = Ids.ITEM.format(item.getLong(1));
        stored = new Balance(Columns.quantity(item, 2), item.getBigDecimal(3));
        storedEntries = item.getLong(4);
        books = new RunningBooks(CostingMethod.valueOf(item.getString(5)), Balance.NOTHING, layers, origins);
        storedLastMove = Columns.instantIfAny(item, "last_moved_at");
        this.report = report;
        this.firstOpen = firstOpen;
    }

    /** A later entry names this one. */
    void want(long entryId) {
        books.origins().want(List.of(entryId));
    }

    void expect(Entry matchedCount) {
        matchedCounts.add(matchedCount);
    }

    void check(Entry shown) {
        Entry entry = shown.inOpenBooks();
        checkCountsBefore(entry.position());
        entries++;
        checkDeferred(shown);
        Figures figures = figuresOf(entry.fact());
        if (figures == null) {
            report.accept(Message.of("stock.check.entry.unsound", entry.publicId()));
            return;
        }
        books.advance(entry.position(), entry.fact(), figures);
        // Any other entry shows the balance of when it was written, and a movement may have been dated before it since.
        boolean counts = entry.fact().isChangeOfStock();
        lastMove = counts ? entry.time() : lastMove;
        Balance after = entry.figures().after();
        if (counts && !after.equals(figures.after())) {
            report.accept(Message.of(
                    "stock.check.entry",
                    entry.publicId(),
                    after.quantity(),
                    after.value(),
                    figures.after().quantity(),
                    figures.after().value()));
        } else if (!entry.figures().moved().equals(figures.moved())
                || !entry.figures().draws().equals(figures.draws())) {
            report.accept(Message.of("stock.check.entry.value", entry.publicId(), figures.change(), figures.value()));
        }
    }

    /** After all entries. */
    void check(Layer layer) {
        layersDiffer |= !layers.at(layer.position()).equals(layer.content());
        layers.put(new Layer(layer.position(), Balance.NOTHING));
    }

    void finish(@Nullable Instant lastTransfer) {
        checkCountsBefore(Position.LAST);
        if (lastTransfer != null && (lastMove == null || lastMove.isBefore(lastTransfer))) {
            lastMove = lastTransfer;
        }
        Balance balance = books.balance();
        if (!balance.equals(stored) || entries != storedEntries) {
            report.accept(Message.of(
                    "stock.check.item",
                    id,
                    stored.quantity(),
                    stored.value(),
                    storedEntries,
                    balance.quantity(),
                    balance.value(),
                    entries));
        }
        if (!Objects.equals(lastMove, storedLastMove)) {
            report.accept(Message.of("stock.check.item.time", id));
        }
        if (lateDiffers || !deferred.isEmpty()) {
            report.accept(Message.of("stock.check.late", id));
        }
        if (layersDiffer || layers.after(Position.FIRST) != null) {
            report.accept(Message.of("stock.check.layers", id));
        }
    }

    private void checkDeferred(Entry entry) {
        Deferred kept = entry.deferred();
        if (kept.value().signum() != 0) {
            deferred.merge(
                    entry.fact().reason(),
                    kept.value(),
                    (sum, more) -> sum.add(more).signum() == 0 ? null : sum.add(more));
        }
        boolean mayDefer = entry.fact().isLate()
                ? !entry.time().isAfter(firstOpen)
                : entry.time().isBefore(firstOpen);
        lateDiffers |= (!mayDefer && !kept.equals(Deferred.NONE))
                || (entry.fact().isChangeOfStock()
                        && deferred.values().stream()
                                        .reduce(kept.valueAfter(), BigDecimal::subtract)
                                        .signum()
                                != 0);
    }

    private @Nullable Figures figuresOf(Fact fact) {
        try {
            return fact.reversalOf() != null && books.origins().get(fact.reversalOf()) == null
                    ? null
                    : books.figuresOf(fact);
        } catch (Unsound e) {
            return null;
        }
    }

    private void checkCountsBefore(Position position) {
        while (!matchedCounts.isEmpty() && matchedCounts.getFirst().position().isBefore(position)) {
            Entry count = matchedCounts.removeFirst();
            lastMove = count.time();
            if (!count.fact().partial()
                    && !books.balance().quantity().equals(count.fact().counted())) {
                report.accept(Message.of(
                        "stock.check.count",
                        id,
                        count.fact().counted(),
                        Timestamps.format(count.time()),
                        books.balance().quantity()));
            }
        }
    }
}
