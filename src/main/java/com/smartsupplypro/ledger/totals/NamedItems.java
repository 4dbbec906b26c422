package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Narrows entries, as {@code e}, to the items whose name has a given part. */
@Component
@RequiredArgsConstructor
public class NamedItems {
    private static final String MATCHING = " in (select id from item where search_name " + Select.LIKE + ")";
    private static final int FEW_ENTRIES = 5000;

    private final JdbcClient jdbc;
    private final Vendor vendor;

    /** Left to itself, H2 reads its whole item index and then sorts what it found. */
    public Select narrow(Select entries, @Nullable String name) {
        if (name == null || vendor != Vendor.H2) {
            return entries.where("e.item_id" + MATCHING, Select.pattern(name));
        }
        if (countEntries(name) > FEW_ENTRIES) {
            // With "+ 0" it walks by time, and soon has enough.
            return entries.where("e.item_id + 0" + MATCHING, Select.pattern(name));
        }
        Long[] ids = joined(name).list("", (row, n) -> row.getLong(1)).toArray(Long[]::new);
        return ids.length == 0 ? entries.where("false") : entries.drivenBy("e.id = any(?)", ids);
    }

    /** Quick as long as it asks only for what the item index holds: id, time and quantity. */
    public Select joined(String name) {
        return new Select(jdbc, "e.id", "item i join stock_entry e on e.item_id = i.id")
                .containing("i.search_name", name);
    }

    public long countEntries(String name) {
        return new Select(jdbc, "coalesce(sum(entry_count), 0)", "item")
                .containing("search_name", name)
                .one((row, n) -> row.getLong(1))
                .orElseThrow();
    }
}
