package com.smartsupplypro.exchange.imports.items;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.exchange.imports.Counted;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.imports.NamedLocations;
import com.smartsupplypro.exchange.imports.Place;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.reading.Units;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.items.ItemBatches;
import com.smartsupplypro.validation.RecordType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Setter;

/** Books the stock that an item's rows have. */
@RequiredArgsConstructor
final class ItemStock {
    private final ImportJob job;
    private final PlaceColumns places;
    private final NamedLocations.Tree tree;

    @Getter
    @Setter
    private int line;

    /** With what its stock needs: a unit, decimals, tracking, and a home if all of it is in one place. */
    ItemRow asNew(ItemRow given) {
        ItemRow row = given;
        String unit = given.parts().stream()
                .map(ItemRow::unit)
                .map(Units::orNoneForPieces)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (unit != null && given.request().unit() == null) {
            row = row.with("unit", unit);
        }
        int decimals = given.parts().stream()
                .map(ItemRow::request)
                .flatMap(item -> Stream.of(item.quantity(), item.minimumQuantity(), item.maximumQuantity()))
                .filter(Objects::nonNull)
                .mapToInt(Quantity::decimals)
                .max()
                .orElse(0);
        if (decimals > Objects.requireNonNull(given.request().decimals())
                && !given.sources().contains(ItemRow.Source.STATED_DECIMALS)) {
            row = noting(row.with("decimals", decimals), "import.notice.decimals");
        }
        if (!places.areEnabled()) {
            return row;
        }
        if (given.request().tracking() == Tracking.NONE
                && given.parts().stream().anyMatch(part -> part.place().hasLot())) {
            boolean serials = given.parts().stream()
                    .anyMatch(part -> !part.place().serials().isEmpty());
            row = noting(row.with("tracking", serials ? Tracking.SERIAL : Tracking.LOT), "import.notice.tracking");
        }
        String location = given.place().location();
        boolean inOnePlace = location != null
                && given.parts().stream()
                        .allMatch(part -> location.equals(part.place().location()));
        return inOnePlace && !job.header().has("homeLocation")
                ? noting(row.withHome(location), "import.notice.home")
                : row;
    }

    void create(ItemRow row, ItemBatches.ItemBatch batch) {
        ItemRequest item = row.request();
        if (!places.arePresent() && item.tracking() == Tracking.NONE) {
            batch.create(item);
            return;
        }
        Map<Place, Placement> placements = placementsOf(row, Objects.requireNonNull(item.tracking()));
        line = row.line();
        batch.create(
                RecordType.with(item, "quantity", Quantity.ZERO),
                created -> row.parts().stream()
                        .filter(part -> part.request().quantity() != null
                                && !part.request().quantity().isZero())
                        .sorted(Comparator.comparing(part -> part.place().hasLot()))
                        .map(part -> {
                            line = part.line();
                            return StockLine.Movement.of(
                                    created,
                                    Objects.requireNonNull(part.request().quantity()),
                                    Reason.INITIAL_STOCK,
                                    part.line() == row.line() ? null : part.unitCost(),
                                    Objects.requireNonNull(placements.get(part.place())));
                        }));
    }

    void suggestMissingLocations(ItemRow row) {
        row.parts().forEach(part -> places.suggestMissing(part.place(), tree));
    }

    /** Tells whether the stock has changed. */
    boolean count(ItemRow row, String itemId, ItemBatches.ItemBatch batch) {
        Map<Place, Placement> placements = placementsOf(row, batch.get(itemId).getTracking());
        boolean changed = false;
        for (Counted counted : job.options().has(ImportOptions::counts)
                ? Counted.combine(row.parts().stream()
                        .filter(part -> part.request().quantity() != null)
                        .map(part -> new Counted(
                                part.line(),
                                Objects.requireNonNull(part.request().quantity()),
                                null,
                                null,
                                Objects.requireNonNull(placements.get(part.place()))))
                        .toList())
                : List.<Counted>of()) {
            line = counted.line();
            changed |= batch.count(itemId, counted.quantity(), counted.placement());
        }
        return changed;
    }

    private Map<Place, Placement> placementsOf(ItemRow row, Tracking tracking) {
        Map<Place, Placement> placements = new HashMap<>();
        for (ItemRow part : row.parts()) {
            line = part.line();
            placements.put(part.place(), places.placementOf(part.place(), tracking, line, tree));
        }
        return placements;
    }

    private ItemRow noting(ItemRow row, String key) {
        job.notice(Message.of(key), row.line());
        return row;
    }
}
