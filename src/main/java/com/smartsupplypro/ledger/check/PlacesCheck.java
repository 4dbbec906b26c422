package com.smartsupplypro.ledger.check;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.entries.CountStore;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.TransferStore;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.ledger.places.Allocation;
import com.smartsupplypro.ledger.places.Places;
import com.smartsupplypro.ledger.places.Step;
import com.smartsupplypro.ledger.places.StoredPlaces;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Takes each item's steps once more, in memory, and compares them with its entries, its transfers and its stored places. */
@Component
@RequiredArgsConstructor
class PlacesCheck {
    private final JdbcClient jdbc;
    private final Places places;
    private final Locations locations;
    private final TransferStore transfers;

    private final EntryReader entries;
    private final CountStore counts;

    /** Gives the time of the last internal step, for each item that has one. */
    Map<Long, Instant> run(Consumer<Message> report) {
        locations.check(report);
        Stream.of("stock_place", "allocation")
                .forEach(table -> new Select(
                                jdbc, "distinct p.item_id", table + " p left join item i on i.id = p.item_id")
                        .where("i.placed is not true")
                        .forEach(row ->
                                report.accept(Message.of("stock.check.places", Ids.ITEM.format(row.getLong(1))))));
        Map<Long, Instant> last = new HashMap<>();
        for (long itemId : new Select(jdbc, "id", "item").where("placed").list("", (row, n) -> row.getLong(1))) {
            StoredPlaces stored = places.wholeOf(itemId);
            stored.steps().stream()
                    .filter(Step::internal)
                    .forEach(step -> last.put(itemId, step.position().time()));
            if (!isSound(itemId, stored)) {
                report.accept(Message.of("stock.check.places", Ids.ITEM.format(itemId)));
            }
        }
        return last;
    }

    private boolean isSound(long itemId, StoredPlaces stored) {
        Map<Long, Step> unclaimed = stored.steps().stream().collect(Collectors.toMap(Step::id, step -> step));
        List<Step> history = new ArrayList<>(stored.steps());
        Map<Long, Quantity> counted = new HashMap<>();
        List<ItemEntry> postings = new ArrayList<>(counts.ofItem(itemId));
        entries.from(itemId, Position.FIRST).forEachRemaining(postings::add);
        for (Entry entry : postings.stream()
                .map(ItemEntry::entry)
                .filter(entry -> entry.fact().isChangeOfStock())
                .toList()) {
            Step step = unclaimed.remove(entry.id());
            if (step == null) {
                history.add(Step.atBase(entry.position(), entry.figures().change()));
            } else if (!step.position().equals(entry.position())
                    || !Allocation.sum(step.lines()).equals(entry.figures().change())) {
                return false;
            }
            Optional.ofNullable(entry.fact().counted()).ifPresent(found -> counted.put(entry.id(), found));
        }
        history.sort(Comparator.comparing(Step::position));
        return transfers.ofItem(itemId).stream()
                        .allMatch(transfer -> transfer.voided() || fits(unclaimed.remove(transfer.id()), transfer))
                && unclaimed.values().stream()
                        .allMatch(clearing -> clearing.id() < 0
                                && Allocation.sum(clearing.lines()).isZero())
                && stored.followFrom(history, counted);
    }

    private static boolean fits(@Nullable Step step, StoredTransfer transfer) {
        return step != null
                && step.position().equals(transfer.position())
                && Allocation.sum(step.lines()).isZero()
                && changeIn(step, transfer.to()).equals(transfer.quantity())
                && changeIn(step, transfer.from()).equals(transfer.quantity().negate());
    }

    private static Quantity changeIn(Step step, long location) {
        return Allocation.sum(step.lines().stream()
                .filter(line -> line.spot().location() == location)
                .toList());
    }
}
