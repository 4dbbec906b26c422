package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.keys.CodesAndNames;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What other features may ask about items. */
@Component
@RequiredArgsConstructor
public class ItemDirectory {
    private final JdbcClient jdbc;
    private final HeldRows rows;
    private final ItemCodes codes;

    /** How an item's stock is counted. */
    public record Measures(@Nullable String unit, int decimals, Tracking tracking) {}

    /** What another record shows of an item. */
    public record Label(
            String name,
            @Nullable String sku,
            @Nullable String unit,
            int decimals,
            Tracking tracking,
            boolean active) {}

    /** Locks without loading, for a writer that takes its items in portions and must still lock them in order. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void reserve(Collection<Long> ids) {
        rows.lockOnly("item", ids, "true");
    }

    public CodesAndNames lookup() {
        return new CodesAndNames(jdbc, ItemKeys.SKU, ItemKeys.NAME, codes::holdersOf);
    }

    public Holders byBarcode(Stream<@Nullable String> barcodes) {
        return lookup().byCode(ItemKeys.BARCODE, barcodes);
    }

    /** Without a lock. */
    public Map<Long, Measures> measuresOf(Collection<Long> ids) {
        return new Select(jdbc, "id, unit, decimals, tracking", "item")
                .where("not deleted")
                .mapAmong(
                        "id",
                        ids,
                        "",
                        (row, n) -> new Measures(row.getString(2), row.getInt(3), Tracking.valueOf(row.getString(4))));
    }

    /** Of deleted items too. */
    public Map<Long, Label> labelsOf(Collection<Long> ids) {
        return new Select(jdbc, "id, name, sku, unit, decimals, tracking, active", "item")
                .mapAmong(
                        "id",
                        ids,
                        "",
                        (row, n) -> new Label(
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getInt(5),
                                Tracking.valueOf(row.getString(6)),
                                row.getBoolean(7)));
    }

    /** Of those that have one. */
    public Map<Long, BigDecimal> sellingPricesOf(Collection<Long> ids) {
        return new Select(jdbc, "id, selling_price", "item")
                .where("selling_price is not null")
                .mapAmong("id", ids, "", (row, n) -> row.getBigDecimal(2));
    }

    /** Without a lock. */
    public Map<Long, ItemKind> kindsOf(Collection<Long> ids) {
        return new Select(jdbc, "id, kind", "item")
                .mapAmong("id", ids, "", (row, n) -> ItemKind.valueOf(row.getString(2)));
    }

    /** Deleted ones too. */
    public List<Long> ofSupplier(long supplierId) {
        return new Select(jdbc, "id", "item")
                .where("supplier_id = ?", supplierId)
                .list("", (row, n) -> row.getLong(1));
    }

    public boolean anyTracked() {
        return new Select(jdbc, "id", "item")
                .where("tracking <> 'NONE' and not deleted")
                .exists();
    }

    /** The items that have this SKU, barcode or further code. */
    public List<Long> withCode(String code) {
        return Stream.concat(Stream.of(lookup().byCode(Stream.of(code)).idOf(code)), withMainBarcode(code))
                .toList();
    }

    /** The items that have this barcode, as their first one or as a further code. */
    public List<Long> withBarcode(String barcode) {
        return Stream.concat(withMainBarcode(barcode), codes.holdersOf(List.of(barcode)).values().stream())
                .toList();
    }

    private Stream<Long> withMainBarcode(String code) {
        List<String> barcodes = Barcodes.readingsOf(Texts.key(code));
        Holders byBarcode = ItemKeys.BARCODE.holders(jdbc, barcodes.stream().<@Nullable String>map(barcode -> barcode));
        return barcodes.stream().map(byBarcode::idOf);
    }

    /** The item of each element of a request's list, without a lock. */
    public List<Long> existing(String list, List<? extends NamesItem.Reference> references) {
        Holders bySku = bySku(references);
        List<Long> ids =
                references.stream().map(reference -> reference.idAmong(bySku)).toList();
        Set<Long> existing = measuresOf(ids).keySet();
        Elements.forEach(list, references, reference -> {
            if (!existing.contains(reference.idAmong(bySku))) {
                throw LockedItems.notFound(reference);
            }
        });
        return ids;
    }

    Holders bySku(List<? extends NamesItem.Reference> references) {
        return lookup().byCode(references.stream()
                .filter(item -> item.itemId() == null)
                .map(NamesItem.Reference::sku));
    }

    /** Without a lock. An unknown item has none. */
    public int decimalsOf(long id) {
        return jdbc.sql("select decimals from item where id = ?")
                .param(id)
                .query(Integer.class)
                .optional()
                .orElse(0);
    }
}
