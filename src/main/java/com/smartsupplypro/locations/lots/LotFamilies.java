package com.smartsupplypro.locations.lots;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Follows lots through builds. Each output lot counts as made from all of its build's input lots. */
@Component
@RequiredArgsConstructor
public class LotFamilies {
    private static final Map<String, Comparator<LotResponse>> ORDERS = Map.of(
            "itemName",
                    Comparator.comparing((LotResponse lot) -> Texts.searchable(lot.itemName()))
                            .thenComparing(lot -> Texts.naturalOrder(lot.lot())),
            "lot", Comparator.comparing(lot -> Texts.key(lot.lot())),
            "expiresOn", Comparator.comparing(lot -> Objects.requireNonNullElse(lot.expiresOn(), LocalDate.MAX)),
            "quantity", Comparator.comparing(LotResponse::quantity));

    private final JdbcClient jdbc;
    private final LotQueries lots;

    public record UntracedItem(
            String itemId, String itemName, @Nullable String sku) {}

    /** {@code same} are what the lot itself is, or was, called under items that have been merged. */
    public record Family(List<LotResponse> same, List<LotResponse> related, List<UntracedItem> untraced) {

        public Stream<LotResponse> all() {
            return Stream.concat(same.stream(), related.stream());
        }
    }

    record FamilyPage(
            List<LotResponse> content,
            int number,
            int size,
            long totalElements,
            long totalPages,

            @Schema(description = "The items without lots that the chain runs through, and cannot be followed beyond")
            List<UntracedItem> untraced) {}

    private record Side(long itemId, long lotId) {}

    /** With the lot itself. */
    public Family descendants(LotResponse lot) {
        return follow(lot, true);
    }

    FamilyPage page(LotResponse lot, boolean descending, Paging paging) {
        Family family = follow(lot, descending);
        Page<LotResponse> page = Page.cutFrom(family::related, paging, "itemName", ORDERS);
        return new FamilyPage(
                page.content(), page.number(), page.size(), page.totalElements(), page.totalPages(), family.untraced());
    }

    private Family follow(LotResponse lot, boolean descending) {
        Set<Long> same = withTwins(List.of(Ids.LOT.parse(lot.id())));
        Set<Long> found = new HashSet<>(same);
        Set<Long> builds = new HashSet<>();
        Set<Long> untracked = new HashSet<>();
        for (List<Long> level = List.copyOf(same); !level.isEmpty(); ) {
            List<Side> sides = otherSides(
                    buildsWith(level, !descending).stream().filter(builds::add).toList(), descending);
            sides.stream()
                    .filter(side -> side.lotId() == LotDetails.NONE.id())
                    .map(Side::itemId)
                    .forEach(untracked::add);
            level =
                    withTwins(sides.stream()
                                    .map(Side::lotId)
                                    .filter(id -> id != LotDetails.NONE.id())
                                    .toList())
                            .stream()
                            .filter(found::add)
                            .toList();
            RowLimit.checkWrite(found.size());
        }
        found.removeAll(same);
        return new Family(lots.getAll(same), lots.getAll(found), named(untracked, !descending));
    }

    private List<Long> buildsWith(List<Long> lotIds, boolean asOutput) {
        return new Select(
                        jdbc,
                        "distinct p.build_id",
                        "allocation a left join build_entry p on p.entry_id = a.step_id left join stock_entry e on e.id = a.step_id")
                .where(
                        "(p.is_output = ? and a.change_milli <> 0 and e.reason <> 'MERGED' and not e.voided) is true",
                        asOutput)
                .listAmong("a.lot_id", lotIds, "", (row, n) -> row.getLong(1));
    }

    /** An item that is not kept by place has no allocations, and so no lot. */
    private List<Side> otherSides(List<Long> buildIds, boolean outputs) {
        return new Select(
                        jdbc,
                        "distinct p.item_id, coalesce(a.lot_id, 0)",
                        "build_entry p left join allocation a on a.step_id = p.entry_id")
                .where("(p.is_output = ?) is true", outputs)
                .listAmong("p.build_id", buildIds, "", (row, n) -> new Side(row.getLong(1), row.getLong(2)));
    }

    /** A merge hands a lot over to the survivor's of the same name, so those are one. */
    private Set<Long> withTwins(List<Long> lotIds) {
        Set<Long> all = new HashSet<>(lotIds);
        if (new Select(jdbc, "item_id", "item_merge").exists()) {
            all.addAll(new Select(jdbc, "t.id", """
lot l left join item_merge m on m.item_id = l.item_id left join lot t on t.name_key = l.name_key
left join item_merge n on n.item_id = t.item_id""")
                    .where(
                            "(t.is_serial = l.is_serial and coalesce(m.survivor_id, l.item_id) = coalesce(n.survivor_id, t.item_id)) is true")
                    .listAmong("l.id", lotIds, "", (row, n) -> row.getLong(1)));
        }
        return all;
    }

    /** Towards the ancestors, a chain runs only through what was made. Bought parts without lots are where it begins. */
    private List<UntracedItem> named(Set<Long> itemIds, boolean onlyMade) {
        return new Select(jdbc, "i.id, i.name, i.sku", "item i")
                .whereIf(
                        onlyMade,
                        "exists (select 1 from build_entry p left join stock_entry e on e.id = p.entry_id where p.item_id = i.id and p.is_output and (e.reason <> 'MERGED' and not e.voided) is true)")
                .listAmong(
                        "i.id",
                        itemIds,
                        "order by i.id",
                        (row, n) ->
                                new UntracedItem(Ids.ITEM.format(row.getLong(1)), row.getString(2), row.getString(3)));
    }
}
