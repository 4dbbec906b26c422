package com.smartsupplypro.catalog;

import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The index of the items' further codes. No code is another item's SKU or barcode. */
@Repository
@RequiredArgsConstructor
public class ItemCodes {
    /** Each key column of an item, with the one of a code that must not equal it. */
    private static final Map<String, String> RIVALS = Map.of("sku_key", "code_key", "barcode_key", "barcode_key");

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    /** The items of those of the values that are further codes. */
    public Map<String, Long> holdersOf(List<String> values) {
        if (values.isEmpty() || (values.size() > 1 && !any())) {
            return Map.of();
        }
        Map<String, Long> byText = among("code_key", values.stream().map(Texts::key));
        Map<String, Long> byBarcode =
                among("barcode_key", values.stream().flatMap(value -> Stream.of(Barcodes.keysOf(value))));
        Map<String, Long> holders = new HashMap<>();
        for (String value : values) {
            Stream.concat(
                            Stream.ofNullable(byText.get(Texts.key(value))),
                            Stream.of(Barcodes.keysOf(value)).flatMap(key -> Stream.ofNullable(byBarcode.get(key))))
                    .findFirst()
                    .ifPresent(id -> holders.put(value, id));
        }
        return holders;
    }

    /** These are all that the item has from now on. */
    public void index(long itemId, List<ItemCode> codes) {
        jdbc.sql("delete from item_code where item_id = ?").param(itemId).update();
        for (ItemCode code : codes) {
            try {
                Batches.write(
                        batches,
                        "insert into item_code (code_key, barcode_key, item_id, code) values (?, cast(? as varchar), ?, ?)",
                        List.of(code),
                        each -> Columns.row(Texts.key(each.code()), each.barcodeKey(), itemId, each.code()));
            } catch (DuplicateKeyException e) {
                throw DuplicateResourceException.inventoryItemCode("codes", code.code());
            }
        }
    }

    /** No constraint spans both tables, so the item's keys are compared once more when it is its transaction's turn to commit. */
    public void guard(Item item) {
        BeforeCommit.of(BeforeCommit.Step.CODES, Comparison.class, Comparison::new)
                .itemIds
                .add(item.getId());
    }

    private boolean any() {
        return new Select(jdbc, "item_id", "item_code").exists();
    }

    private Map<String, Long> among(String column, Stream<String> keys) {
        Map<String, Long> holders = new HashMap<>();
        for (List<String> chunk :
                Chunks.forLookup(keys.filter(key -> key.indexOf('\0') < 0).toList())) {
            new Select(jdbc, column + ", item_id", "item_code")
                    .where(column + " = any(?)", (Object) chunk.toArray(String[]::new))
                    .forEach(row -> holders.put(row.getString(1), row.getLong(2)));
        }
        return holders;
    }

    private final class Comparison implements Runnable {
        private final List<Long> itemIds = new ArrayList<>();

        @Override
        public void run() {
            if (any()) {
                RIVALS.forEach((ofItem, ofCode) -> {
                    String on = " on i." + ofItem + " = c." + ofCode;
                    refuseAny("item i left join item_code c" + on, "i.id", ofItem.replace("_key", ""));
                    refuseAny("item_code c left join item i" + on, "c.item_id", "codes");
                });
            }
        }

        private void refuseAny(String from, String idColumn, String field) {
            new Select(jdbc, "c.code", from)
                    .where("i.id + 0 <> c.item_id + 0")
                    .listAmong(idColumn, itemIds, "", (row, n) -> row.getString(1))
                    .forEach(code -> {
                        throw DuplicateResourceException.inventoryItemCode(field, code);
                    });
        }
    }
}
