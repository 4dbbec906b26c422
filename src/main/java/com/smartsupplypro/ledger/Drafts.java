package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.BuildPart;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Position;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Drafts one document's movements, whether they stand alone or are parts of a build or a kit. */
@RequiredArgsConstructor
final class Drafts {
    private final Timeline timeline;
    private final EntryFactory factory;
    private final PlaceBooking places;
    private final EntryValidator validator;
    private final EntryWarnings warnings;
    private final LowPrices lowPrices;
    private final ItemRecipes recipes;
    private final Set<Item> touched;
    private final Map<Item, BigDecimal> recipeCosts = new HashMap<>();

    void move(StockLine.Movement line, Blame blame) {
        long id = factory.nextId();
        lowPrices.watch(line, List.of(id), blame);
        move(line, new Position(timeline.timeOfMovement(line.item(), line.occurredAt(), id), id), null, blame);
    }

    void move(StockLine.Movement line, Position position, @Nullable BuildPart build, Blame blame) {
        Item item = line.item();
        item.refuseIfKit();
        touched.add(item);
        boolean mayNeedPrice = line.change().signum() > 0 && build == null;
        Fact fact = Fact.of(line.change(), line.reason(), mayNeedPrice ? priceOf(item) : item.unitPrice())
                .withGivenCost(line.unitCost())
                .withReturnOf(Ids.ENTRY.parseFilter(line.returnOf()))
                .withBuild(build);
        validator.checkOrigin(line, position.time());
        timeline.checkLink(item, fact);
        Long location = places.locationIn(line.placement());
        validator.checkPlacement(line);
        PlacePlan plan = places.plan(line, location);
        warnings.check(line, position.time(), places, blame);
        Entry draft = factory.draft(position.id(), item, position.time(), fact, line.reference(), line.note())
                .withSale(line.sale().priced(line.change()));
        timeline.add(
                item,
                line.supplierId() == null
                        ? draft
                        : draft.withSource(draft.source().withReceivedFrom(line.supplierId())),
                plan,
                blame);
    }

    /** Books an entry whose places are planned already. */
    void add(Item item, Entry draft, PlacePlan plan) {
        touched.add(item);
        timeline.add(item, draft, plan, Blame.NONE);
    }

    /** What the books fall back to for stock that comes in without a cost. */
    BigDecimal priceOf(Item item) {
        if (item.getPrice() != null || !item.isSaved()) {
            return item.unitPrice();
        }
        BigDecimal cost = recipeCosts.computeIfAbsent(item, first -> recipes.unitCostOf(item.getId()));
        Amounts.checkLimit("unitCost", cost);
        return cost;
    }
}
