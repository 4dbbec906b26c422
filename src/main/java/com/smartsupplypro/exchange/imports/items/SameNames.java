package com.smartsupplypro.exchange.imports.items;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.keys.CodesAndNames;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.validation.Texts;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Items that share a name and differ in their SKUs, as a shop's variants do. */
final class SameNames {
    private SameNames() {}

    /** Gives them the name {@code Name (SKU)}, and also an item that has been stored so before. */
    static List<ItemRow> appendSku(List<ItemRow> rows, CodesAndNames stored, ImportJob job) {
        BitSet lines = clashesIn(rows, stored);
        lines.stream().forEach(line -> job.notice(Message.of("import.notice.same.names"), line));
        return rows.stream()
                .map(row -> lines.get(row.line()) ? row.with("name", withSku(row.request())) : row)
                .toList();
    }

    /** The lines that would get their SKU. */
    static BitSet clashesIn(List<ItemRow> rows, CodesAndNames stored) {
        Set<String> shared = sharedIn(rows);
        List<ItemRequest> complete = rows.stream()
                .map(ItemRow::request)
                .filter(SameNames::isComplete)
                .toList();
        Holders bySku = stored.byCode(complete.stream().map(ItemRequest::sku));
        Holders byName = stored.byName(complete.stream().flatMap(item -> Stream.of(item.name(), withSku(item))));
        Holders uncoded = stored.byNameWithoutCode(
                complete.stream().map(ItemRequest::name).filter(name -> byName.find(name) != null));
        BitSet lines = new BitSet();
        for (ItemRow row : rows) {
            ItemRequest item = row.request();
            if (isComplete(item)) {
                Long own = Optional.ofNullable(bySku.find(item.sku())).orElse(uncoded.find(item.name()));
                Long holder = byName.find(item.name());
                lines.set(
                        row.line(),
                        shared.contains(Texts.key(item.name()))
                                || (holder != null && !holder.equals(own))
                                || (own != null && own.equals(byName.find(withSku(item)))));
            }
        }
        return lines;
    }

    /** The keys of the names that rows with different SKUs have. */
    private static Set<String> sharedIn(List<ItemRow> rows) {
        Map<String, String> firstSku = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (ItemRow row : rows) {
            if (row.request().name() != null) {
                String sku = Texts.key(Objects.toString(row.request().sku(), ""));
                String name = Texts.key(row.request().name());
                if (!firstSku.computeIfAbsent(name, first -> sku).equals(sku)) {
                    shared.add(name);
                }
            }
        }
        return shared;
    }

    private static boolean isComplete(ItemRequest item) {
        return item.name() != null && item.sku() != null;
    }

    private static String withSku(ItemRequest item) {
        return item.name() + " (" + item.sku() + ")";
    }
}
