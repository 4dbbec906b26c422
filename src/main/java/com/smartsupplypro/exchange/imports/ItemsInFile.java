package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.Units;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The stored items that a file's rows name. */
public final class ItemsInFile {
    private static final ItemDirectory.Measures OF_DELETED =
            new ItemDirectory.Measures(null, Quantity.DECIMALS, Tracking.NONE);

    private final Map<ItemNaming, Long> ids;
    private final Supplier<Map<Long, ItemDirectory.Measures>> measures;

    /** A unit that is written with a number, or else in a column of its own. */
    public record Unit(String text, boolean withNumber) {
        public static @Nullable Unit of(Values row, String field) {
            String mark = row.markOf(field);
            String text = mark == null ? row.text("unit") : mark;
            return text == null ? null : new Unit(text, mark != null);
        }
    }

    public ItemsInFile(Stream<ItemNaming> namings, ItemDirectory items) {
        ids = ItemNaming.resolve(namings.collect(Collectors.toSet()), items);
        // Most files need none of them.
        measures = SingletonSupplier.of(() -> items.measuresOf(ids.values()));
    }

    public long idOf(ItemNaming naming) {
        return ids.getOrDefault(naming, Ids.NONE);
    }

    public Tracking trackingOf(long id, Place place) {
        return place.hasLot() ? measuresOf(id).tracking() : Tracking.NONE;
    }

    /** A unit column is no fault for an item that has never been given a unit. */
    public List<FieldFault> misfits(long id, String field, @Nullable Quantity quantity, @Nullable Unit unit) {
        if (id == Ids.NONE) {
            return List.of();
        }
        String kept = unit == null ? null : measuresOf(id).unit();
        if (unit != null && (unit.withNumber() || kept != null) && !UnitNames.same(unit.text(), kept)) {
            return List.of(
                    new FieldFault(unit.withNumber() ? field : "unit", Units.mismatch(unit.text(), kept), unit.text()));
        }
        return quantity == null || quantity.decimals() == 0
                ? List.of()
                : Item.misfit(field, quantity, measuresOf(id).decimals());
    }

    private ItemDirectory.Measures measuresOf(long id) {
        return measures.get().getOrDefault(id, OF_DELETED);
    }
}
