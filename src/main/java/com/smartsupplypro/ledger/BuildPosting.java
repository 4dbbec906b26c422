package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.ledger.entries.LayerStore;
import com.smartsupplypro.ledger.model.BuildPart;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;

/** Drafts the entries of one document's builds and merges. Their ids follow each other, so each build sorts as one. */
@RequiredArgsConstructor
final class BuildPosting {
    private final Drafts drafts;
    private final Timeline timeline;
    private final EntryFactory factory;
    private final PlaceBooking places;
    private final EntryWriter writer;
    private final BuildCosts costs;
    private final MergedItems merges;
    private final LayerStore layers;

    void build(StockLine.Build line) {
        List<StockLine.Build.Part> parts =
                Stream.concat(line.inputs().stream(), line.outputs().stream()).toList();
        List<Long> ids = parts.stream().map(part -> factory.nextId()).toList();
        long buildId = ids.get(0);
        int inputs = line.inputs().size();
        boolean shared = line.outputs().size() > 1;
        Instant time = timeline.timeOfAll(parts.stream().map(StockLine.Build.Part::item), line.occurredAt(), buildId);
        costs.raise(buildId, line.extraCost());
        if (shared) {
            costs.state(
                    buildId,
                    IntStream.range(inputs, parts.size())
                            .mapToObj(i -> new BuildCosts.Output(
                                    ids.get(i),
                                    parts.get(i).share(),
                                    parts.get(i).quantity(),
                                    Balance.NO_VALUE))
                            .toList());
        }
        List<BuildStore.NewPart> stored = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            boolean output = i >= inputs;
            BuildPart role = new BuildPart(buildId, output, output && shared, Balance.NO_VALUE);
            move(line, parts.get(i), role, new Position(time, ids.get(i)));
            stored.add(new BuildStore.NewPart(
                    ids.get(i), parts.get(i).item().getId(), role, parts.get(i).share()));
        }
        writer.add(new BuildStore.NewBuild(buildId, time, line.extraCost(), false, stored));
    }

    /** Each layer is a build of its own, so that it keeps its cost. */
    void merge(StockLine.Merge line) {
        Item from = line.duplicate();
        Instant time = line.item().notBeforeLastMove(from.notBeforeLastMove(factory.now()));
        List<Quantity> portions = new ArrayList<>();
        if (from.getCosting() == CostingMethod.FIFO) {
            layers.after(from.getId(), Position.FIRST).forEachRemaining(layer -> {
                portions.add(layer.content().quantity());
                RowLimit.checkWrite(2L * portions.size());
            });
        } else if (!from.getQuantity().isZero()) {
            portions.add(from.getQuantity());
        }
        PlaceBooking.Handover handover = places.handOver(from, line.item());
        for (Quantity quantity : portions) {
            long buildId = factory.nextId();
            List<BuildStore.NewPart> parts = List.of(
                    handOver(
                            from,
                            quantity.negate(),
                            new Position(time, buildId),
                            buildId,
                            line.item(),
                            handover.departure()),
                    handOver(
                            line.item(),
                            quantity,
                            new Position(time, factory.nextId()),
                            buildId,
                            from,
                            handover.arrival()));
            writer.add(new BuildStore.NewBuild(buildId, time, Balance.NO_VALUE, true, parts));
        }
        merges.add(from.getId(), line.item().getId(), time);
    }

    private BuildStore.NewPart handOver(
            Item item, Quantity change, Position position, long buildId, Item other, PlacePlan plan) {
        BuildPart role = new BuildPart(buildId, change.signum() > 0, false, Balance.NO_VALUE);
        Fact fact = Fact.of(change, Reason.MERGED, item.unitPrice()).withBuild(role);
        drafts.add(item, factory.draft(position.id(), item, position.time(), fact, other.getName(), null), plan);
        return new BuildStore.NewPart(position.id(), item.getId(), role, null);
    }

    private void move(StockLine.Build line, StockLine.Build.Part part, BuildPart role, Position position) {
        StockLine.Movement movement = StockLine.Movement.builder()
                .item(part.item())
                .change(role.output() ? part.quantity() : part.quantity().negate())
                .reason(role.output() ? Reason.BUILD_OUTPUT : Reason.BUILD_INPUT)
                .occurredAt(line.occurredAt())
                .reference(line.reference())
                .note(line.note())
                .placement(part.placement())
                .sale(Sale.NONE)
                .build();
        try {
            drafts.move(movement, position, role, part.blame());
        } catch (DomainException e) {
            throw e.reason().key().equals(ClosedDays.CODE) ? e : part.blame().apply(e);
        }
    }
}
