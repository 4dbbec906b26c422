package com.smartsupplypro.ledger.places;

import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The only code that writes places and allocations. It collects those of many items into a few batches. */
@RequiredArgsConstructor
public final class PlaceChanges {
    private static final String PILE = " where item_id = ? and lot_id = ? and location_id = ?";

    private final JdbcTemplate batches;
    private final Locations locations;
    private final List<@Nullable Object[]> deletedSteps = new ArrayList<>();
    private final List<Supplier<@Nullable Object[]>> insertedLines = new ArrayList<>();
    private final List<@Nullable Object[]> deletedPiles = new ArrayList<>();
    private final List<@Nullable Object[]> updatedPiles = new ArrayList<>();
    private final List<@Nullable Object[]> insertedPiles = new ArrayList<>();

    public void write() {
        Batches.write(batches, "delete from allocation where step_id = ? and item_id + 0 = ?", deletedSteps);
        Batches.write(batches, """
                insert into allocation (step_id, item_id, line_index, occurred_at, internal, location_id, lot_id, change_milli, since_at,
    since_id, left_milli, scope_location_id, scope_lot_id)
    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, cast(? as integer), cast(? as bigint), cast(? as bigint))""", insertedLines, Supplier::get);
        Batches.write(batches, "delete from stock_place" + PILE, deletedPiles);
        Batches.write(
                batches, "update stock_place set quantity_milli = ?, since_at = ?, since_id = ?" + PILE, updatedPiles);
        Batches.write(
                batches,
                "insert into stock_place (quantity_milli, since_at, since_id, item_id, lot_id, location_id) values (?, ?, ?, ?, ?, ?)",
                insertedPiles);
    }

    void deleteStep(long itemId, long stepId) {
        deletedSteps.add(Columns.row(stepId, itemId));
    }

    void insertStep(long itemId, Step step) {
        for (int i = 0; i < step.lines().size(); i++) {
            Allocation line = step.lines().get(i);
            int index = i;
            insertedLines.add(() -> Columns.row(
                    step.id(),
                    itemId,
                    index,
                    step.position().time(),
                    step.internal(),
                    line.spot().location(),
                    line.spot().lot(),
                    line.change(),
                    line.since().time(),
                    line.since().id(),
                    line.left(),
                    step.counted().location(),
                    step.counted().lot()));
        }
    }

    void putPile(long itemId, @Nullable Pile before, Pile pile) {
        if (before == null) {
            locations.keep(pile.spot().location());
        }
        if (!pile.equals(before)) {
            (before == null ? insertedPiles : updatedPiles)
                    .add(Columns.row(
                            pile.quantity(),
                            pile.since().time(),
                            pile.since().id(),
                            itemId,
                            pile.spot().lot(),
                            pile.spot().location()));
        }
    }

    void deletePile(long itemId, Spot spot) {
        deletedPiles.add(Columns.row(itemId, spot.lot(), spot.location()));
    }
}
