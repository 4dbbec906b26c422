package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Gives stock and costs the columns that only resemble their titles, and says so of each one that it leaves out. */
final class Lookalikes {
    /** Each subject's fields, in the several kinds of list. */
    private static final Map<Lookalike.Subject, Set<String>> FIELDS = new EnumMap<>(Map.of(
            Lookalike.Subject.STOCK, Set.of("quantity", "counted"),
            Lookalike.Subject.QUANTITY, Set.of("quantity", "counted"),
            Lookalike.Subject.MINIMUM, Set.of("minimumQuantity"),
            Lookalike.Subject.MAXIMUM, Set.of("maximumQuantity"),
            Lookalike.Subject.COST, Set.of("price", "unitCost"),
            Lookalike.Subject.PRICE, Set.of("sellingPrice")));
    /** They may be a cost as well as what customers pay. */
    private static final Set<String> PLAIN_PRICES =
            Vocabulary.spellings("items", "sellingPrice").keySet();

    private static final int ENOUGH_CELLS = 50;

    private final Table table;
    private final Header header;
    private final Map<Integer, Meaning> meanings;
    private final List<Column> known;
    private final Map<Integer, Lookalike> found = new TreeMap<>();

    private Lookalikes(Table table, List<Column> known) {
        this.table = table;
        this.known = known;
        header = table.header();
        meanings = header.meanings();
    }

    static void settle(Table table, List<Column> known, Set<Integer> leftOut) {
        Lookalikes lookalikes = new Lookalikes(table, known);
        lookalikes.findByTitle();
        lookalikes.findByLayout();
        lookalikes.found.keySet().removeAll(leftOut);
        lookalikes.keepThoseWithFigures();
        FIELDS.keySet()
                .forEach(subject ->
                        lookalikes.columnOf(subject).ifPresent(column -> lookalikes.assign(subject, column)));
        lookalikes.reportRest();
    }

    private void findByTitle() {
        for (int i = 0; i < header.titles().size(); i++) {
            Lookalike like = header.isUnknown(i)
                    ? Lookalike.of(Catalog.shorten(header.titles().get(i)))
                    : null;
            // A plain "Price" that no field has taken is one that the user has overruled.
            if (like != null
                    && columnOf(like.subject()).isPresent()
                    && !(like.subject() == Lookalike.Subject.PRICE && PLAIN_PRICES.contains(keyAt(i)))) {
                found.put(i, like);
            }
        }
    }

    /** Shopify's inventory ends with a column for each location, under nothing but its name. */
    private void findByLayout() {
        int origin = header.titles().indexOf("COO");
        if (origin >= 0
                && columnOf(Lookalike.Subject.STOCK)
                        .filter(column -> !header.hasColumn(column.field()))
                        .isPresent()) {
            IntStream.range(origin + 1, header.titles().size())
                    .filter(header::isUnknown)
                    .forEach(i -> found.put(
                            i,
                            new Lookalike(
                                    Lookalike.Subject.STOCK, header.titles().get(i), false)));
        }
    }

    /** A few cells that are no numbers will be faults of their rows. */
    private void keepThoseWithFigures() {
        if (found.isEmpty()) {
            return;
        }
        int[] cells = new int[header.titles().size()];
        int[] figures = new int[cells.length];
        BitSet withDigits = new BitSet();
        table.scan(line -> {
            for (int i : found.keySet()) {
                Cell cell = line.at(i);
                if (cell != null
                        && !(cell instanceof Cell.Absent)
                        && !Words.isNoQuantity(cell.shown())
                        && !Words.isNoPrice(cell.shown())) {
                    cells[i]++;
                    if (cell instanceof Cell.Broken || StringUtils.containsAny(cell.shown(), "0123456789")) {
                        withDigits.set(i);
                    }
                    figures[i] += Numbers.isFigure(cell) || cell instanceof Cell.Broken ? 1 : 0;
                }
            }
            return found.keySet().stream().anyMatch(i -> cells[i] < ENOUGH_CELLS);
        });
        found.keySet().removeIf(i -> !withDigits.get(i));
        found.replaceAll(
                (i, like) -> figures[i] * 2 < cells[i] ? new Lookalike(like.subject(), like.shop(), true) : like);
    }

    private void assign(Lookalike.Subject subject, Column column) {
        List<Integer> fitting = found.entrySet().stream()
                .filter(each ->
                        each.getValue().subject() == subject && !each.getValue().doubtful())
                .map(Map.Entry::getKey)
                .toList();
        if (fitting.isEmpty() || !vacate(column)) {
            return;
        }
        // One without a shop is the sum of those with one.
        List<Integer> plain =
                fitting.stream().filter(i -> shopAt(i) == null).limit(1).toList();
        boolean byShop = plain.isEmpty() && column.content() == Column.Content.QUANTITY;
        for (int i : byShop ? fitting : plain.isEmpty() ? fitting.subList(0, 1) : plain) {
            meanings.put(i, new Meaning(column, Meaning.Origin.LOOKALIKE, false, byShop ? shopAt(i) : null));
        }
    }

    /** Whether the field is free now. An empty column gives way, and so does a mere "Price" to a cost. */
    private boolean vacate(Column column) {
        Integer holder = header.positionOf(column.field()).orElse(null);
        if (holder == null) {
            return true;
        }
        if (Objects.requireNonNull(meanings.get(holder)).origin() == Meaning.Origin.MAPPED) {
            return false;
        }
        boolean plainPrice = !column.field().equals("sellingPrice")
                && !header.hasColumn("sellingPrice")
                && PLAIN_PRICES.contains(keyAt(holder));
        if (!plainPrice && !table.allCells(holder, cell -> false)) {
            return false;
        }
        header.disregard(column.field());
        if (plainPrice) {
            columnOf(Lookalike.Subject.PRICE)
                    .ifPresent(selling -> meanings.put(holder, new Meaning(selling, Meaning.Origin.GUESSED, false)));
        }
        return true;
    }

    /** A known spelling that has lost to a better one is no news. */
    private void reportRest() {
        found.forEach((i, like) -> columnOf(like.subject())
                .filter(column -> header.isUnknown(i) && like.subject() != Lookalike.Subject.PRICE)
                .filter(column -> !header.hasColumn(column.field())
                        || known.stream().noneMatch(any -> any.spellings().containsKey(keyAt(i))))
                .ifPresent(column -> table.notices()
                        .add(Message.of(
                                column.isAmount() ? "import.notice.maybe.cost" : "import.notice.maybe.stock",
                                header.titles().get(i),
                                column.field()))));
    }

    private Optional<Column> columnOf(Lookalike.Subject subject) {
        return known.stream()
                .filter(column -> Objects.requireNonNull(FIELDS.get(subject)).contains(column.field()))
                .findFirst();
    }

    private @Nullable String shopAt(int position) {
        return Objects.requireNonNull(found.get(position)).shop();
    }

    private String keyAt(int position) {
        return Vocabulary.key(Remarks.withoutHarmless(header.titles().get(position)));
    }
}
