package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.entries.EntryRows;
import com.smartsupplypro.ledger.entries.KitStore;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.totals.NamedItems;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Ranking;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import com.smartsupplypro.web.Portion;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class History {
    private static final String COLUMNS = EntryRows.COLUMNS + """
            , i.name as item_name, i.sku, i.unit, i.placed, i.category, s.name as supplier_name, r.reversal_id,
            case when e.reason = 'PURCHASE' then (select order_id from order_receipt where entry_id = e.id) end as order_id,
            case when e.reason = 'PURCHASE' then (select delivery_note from order_receipt where entry_id = e.id) end as delivery_note,
            case when e.received_from is not null then (select name from supplier where id = e.received_from) end as delivered_by,
            """ + KitStore.COLUMNS;
    // Outer joins keep the entries in front, so that their index gives the order.
    private static final String WITH_ITEMS = "stock_entry e left join item i on i.id = e.item_id";
    private static final String WITH_NAMES = WITH_ITEMS + " left join supplier s on s.id = e.supplier_id";
    private static final String FROM =
            WITH_NAMES + " left join reversed_entry r on r.entry_id = e.id left join kit_entry k on k.entry_id = e.id";
    /** So many fit into what H2 sorts in memory. */
    private static final int FEW_ENTRIES = 10_000;

    private final JdbcClient jdbc;
    private final Vendor vendor;
    private final Totals totals;
    private final NamedItems namedItems;
    private final StepLines lines;
    private final BusinessCalendar calendar;

    public EntryView get(String id) {
        return lines
                .locate(new Select(jdbc, COLUMNS, FROM)
                        .where("e.id = ?", Ids.ENTRY.parse(id))
                        .list("", History::toRow))
                .stream()
                .findFirst()
                .orElseThrow(() -> Ids.ENTRY.notFound(id));
    }

    /** In the order of time. */
    public List<EntryView> getAll(Collection<Long> ids) {
        return whole(new Select(jdbc, COLUMNS, FROM).listAmong("e.id", ids, "", History::toRow)).stream()
                .sorted(Comparator.comparing(view -> view.entry().position()))
                .toList();
    }

    /** A deleted item still has its history. */
    public long knownItem(String id) {
        long key = Ids.ITEM.parse(id);
        if (new Select(jdbc, "id", "item").where("id = ?", key).count() == 0) {
            throw Ids.ITEM.notFound(id);
        }
        return key;
    }

    public Portion<EntryView> newestFirst(EntryFilter filter, @Nullable String before, int limit) {
        List<EntryView> rows = newest(select(filter), filter, before, limit + 1, History::toRow);
        return Portion.cutFrom(
                        rows, Math.min(limit, fitting(rows)), row -> row.entry().publicId())
                .map(lines::locate);
    }

    public Portion<StockUpdate> updatesNewestFirst(EntryFilter filter, @Nullable String before, int limit) {
        Select entries = narrow(new Select(jdbc, StockUpdate.COLUMNS, WITH_NAMES), filter);
        return Portion.cutFrom(
                newest(entries, filter, before, limit + 1, StockUpdate::read), limit, StockUpdate::entryId);
    }

    /** {@code goesOnAfter} is the place of the page's last entry, if more follow. */
    public record Stretch(Page<EntryView> page, @Nullable Position goesOnAfter) {}

    /** With {@code after}, the order must be that of time. */
    public Stretch search(EntryFilter filter, Paging paging, @Nullable Position after) {
        return totals.read(() -> {
            if (after == null) {
                Page<EntryView> page = page(filter, paging);
                return stretch(
                        page.content(),
                        paging,
                        page.totalElements(),
                        paging.offset() + paging.limit() < page.totalElements());
            }
            List<EntryView> rows = beyond(
                            select(filter), after, risesInTime(paging).orElseThrow())
                    .list(sorting(filter).orderBy(paging.sort()) + " limit " + (paging.limit() + 1), History::toRow);
            return stretch(
                    rows.subList(0, Math.min(rows.size(), paging.limit())),
                    paging,
                    count(filter),
                    rows.size() > paging.limit());
        });
    }

    /** Empty for any order but that of time alone. */
    public static Optional<Boolean> risesInTime(Paging paging) {
        Sorting sorting = sorting(EntryFilter.builder().build());
        return sorting.isBy("timestamp", paging.sort())
                ? Optional.of(sorting.isRisingBy("timestamp", paging))
                : Optional.empty();
    }

    private Stretch stretch(List<EntryView> rows, Paging paging, long total, boolean goesOn) {
        return new Stretch(
                Page.of(whole(rows), paging, total),
                goesOn && !rows.isEmpty() ? rows.get(rows.size() - 1).entry().position() : null);
    }

    private static Select beyond(Select entries, Position last, boolean rising) {
        return entries.where(
                "e.occurred_at %1$s= ? and (e.occurred_at %1$s ? or e.id %1$s ?)".formatted(rising ? ">" : "<"),
                last.time(),
                last.time(),
                last.id());
    }

    /** In the order of booking. */
    public void forEach(EntryFilter filter, Consumer<EntryView> consumer) {
        totals.read(() -> {
            if (count(filter) > FEW_ENTRIES) {
                List<EntryView> some = new ArrayList<>();
                select(filter).forEachById("e.id", row -> {
                    some.add(toRow(row, 0));
                    if (some.size() == Portion.LARGEST) {
                        handOver(some, consumer);
                        some.clear();
                    }
                });
                handOver(some, consumer);
            } else {
                handOver(select(filter).list("order by e.id + 0", History::toRow), consumer);
            }
            return filter;
        });
    }

    private <T> List<T> newest(
            Select entries, EntryFilter filter, @Nullable String before, int limit, RowMapper<T> mapper) {
        if (before != null) {
            beyond(entries, get(before).entry().position(), false);
        }
        return entries.list(sorting(filter).orderBy(null) + " limit " + limit, mapper);
    }

    private Page<EntryView> page(EntryFilter filter, Paging paging) {
        Sorting sorting = sorting(filter);
        if (vendor != Vendor.H2 || sorting.isBy("timestamp", paging.sort())) {
            return select(filter).page(paging, sorting, History::toRow, () -> count(filter));
        }
        long total = count(filter);
        return total > FEW_ENTRIES
                ? rank(filter, paging, total)
                : select(filter).page(paging, sorting, History::toRow, () -> total);
    }

    private void handOver(List<EntryView> rows, Consumer<EntryView> consumer) {
        for (List<EntryView> rest = rows; !rest.isEmpty(); ) {
            int fitting = fitting(rest);
            lines.locate(rest.subList(0, fitting)).forEach(consumer);
            rest = rest.subList(fitting, rest.size());
        }
    }

    private List<EntryView> whole(List<EntryView> rows) {
        RowLimit.checkAnswer(fitting(rows) == rows.size());
        return lines.locate(rows);
    }

    private int fitting(List<EntryView> rows) {
        return rows.stream().noneMatch(EntryView::placed)
                ? rows.size()
                : lines.fitting(rows.stream().map(EntryView::id).toList());
    }

    private Page<EntryView> rank(EntryFilter filter, Paging paging, long total) {
        Sorting sorting = sorting(filter);
        Ranking ranking = new Ranking(sorting, paging);
        String from = ranking.columns().contains(" i.") ? WITH_ITEMS : "stock_entry e";
        Long[] ids = ranking.idsOnPage(narrow(new Select(jdbc, ranking.columns(), from), filter), total);
        return Page.of(
                new Select(jdbc, COLUMNS, FROM)
                        .where("e.id = any(?)", (Object) ids)
                        .list(sorting.orderBy(paging.sort()), History::toRow),
                paging,
                total);
    }

    private long count(EntryFilter filter) {
        Interval always = calendar.between(null, null);
        String name = filter.itemName();
        if (filter.isCoveredByTotals()) {
            return totals.countEntries(
                    Objects.requireNonNullElse(filter.interval(), always),
                    filter.supplierId(),
                    filter.reason(),
                    filter.createdBy());
        } else if (name != null && filter.isOnlyByName(always)) {
            return namedItems.countEntries(name);
        } else if (name != null && filter.isCoveredByItemIndex()) {
            return filter.applyTo(namedItems.joined(name)).count();
        }
        return narrow(new Select(jdbc, "e.id", "stock_entry e"), filter).count();
    }

    private Select select(EntryFilter filter) {
        return narrow(new Select(jdbc, COLUMNS, FROM), filter);
    }

    private Select narrow(Select entries, EntryFilter filter) {
        return namedItems.narrow(filter.applyTo(entries), filter.itemName());
    }

    private static Sorting sorting(EntryFilter filter) {
        return new Sorting(
                Map.of(
                        "timestamp",
                        filter.timeOrder(),
                        "recordedAt",
                        "e.recorded_at",
                        "itemName",
                        "i.search_name",
                        "change",
                        "e.quantity_change_milli",
                        "value",
                        "e.value_change",
                        "reason",
                        "e.reason",
                        "createdBy",
                        "e.created_by"),
                "timestamp,desc",
                "e.id");
    }

    private static EntryView toRow(ResultSet row, int number) throws SQLException {
        ItemEntry stored = EntryRows.read(row, number);
        return EntryView.builder()
                .itemId(stored.itemId())
                .entry(stored.entry())
                .itemName(row.getString("item_name"))
                .sku(row.getString("sku"))
                .unit(row.getString("unit"))
                .supplierName(row.getString("supplier_name"))
                .reversedBy(row.getObject("reversal_id", Long.class))
                .orderId(row.getObject("order_id", Long.class))
                .kit(row.getObject("kit_id") == null ? null : KitStore.read(row))
                .deliveredBy(row.getString("delivered_by"))
                .deliveryNote(row.getString("delivery_note"))
                .category(row.getString("category"))
                .placed(row.getBoolean("placed"))
                .build();
    }
}
