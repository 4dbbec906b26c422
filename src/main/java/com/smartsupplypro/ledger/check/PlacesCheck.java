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
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Takes each item's steps once more, and compares them with its entries, its transfers and its stored places. */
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
            ItemWalk walk = new ItemWalk(itemId);
            if (!walk.isSound()) {
                report.accept(Message.of("stock.check.places", Ids.ITEM.format(itemId)));
            }
            Optional.ofNullable(walk.lastInternal).ifPresent(time -> last.put(itemId, time));
        }
        return last;
    }

    /** Merges one item's entries, its counts without a difference and its steps, by position. */
    private final class ItemWalk {
        private final StoredPlaces stored;
        private final Iterator<ItemEntry> unread;
        private final NavigableMap<Position, Entry> matchedCounts = new TreeMap<>();
        private final Map<Long, StoredTransfer> unmet = new HashMap<>();
        private @Nullable Instant lastInternal;
        private boolean sound = true;

        ItemWalk(long itemId) {
            stored = places.storedOf(itemId);
            unread = entries.from(itemId, Position.FIRST);
            counts.ofItem(itemId)
                    .forEach(count -> matchedCounts.put(count.entry().position(), count.entry()));
            transfers.ofItem(itemId).stream()
                    .filter(transfer -> !transfer.voided())
                    .forEach(transfer -> unmet.put(transfer.id(), transfer));
        }

        boolean isSound() {
            unread.forEachRemaining(next -> {
                takeCountsBefore(next.entry().position());
                take(next.entry());
            });
            takeCountsBefore(Position.LAST);
            stepAt(Position.LAST);
            return sound && unmet.isEmpty() && stored.endsInTheStoredPiles();
        }

        private void takeCountsBefore(Position position) {
            Map<Position, Entry> before = matchedCounts.headMap(position);
            before.values().forEach(this::take);
            before.clear();
        }

        private void take(Entry entry) {
            if (entry.fact().isOfGoods()) {
                Quantity change = entry.figures().change();
                Step step = stepAt(entry.position()).orElseGet(() -> Step.atBase(entry.position(), change));
                sound &= stored.take(step, entry.fact().counted())
                        && Allocation.sum(step.lines()).equals(change);
            }
        }

        /** Takes the steps before it, which have no entry: transfers, and the clearing of a deleted location. */
        private Optional<Step> stepAt(Position position) {
            Optional<Step> next = stored.nextUpTo(position);
            while (next.isPresent() && next.get().position().isBefore(position)) {
                Step step = next.get();
                StoredTransfer transfer = unmet.remove(step.id());
                sound &= stored.take(step, null)
                        && Allocation.sum(step.lines()).isZero()
                        && (transfer == null ? step.id() < 0 : fits(step, transfer));
                lastInternal = step.internal() ? step.position().time() : lastInternal;
                next = stored.nextUpTo(position);
            }
            return next;
        }
    }

    private static boolean fits(Step step, StoredTransfer transfer) {
        return step.position().equals(transfer.position())
                && changeIn(step, transfer.to()).equals(transfer.quantity())
                && changeIn(step, transfer.from()).equals(transfer.quantity().negate());
    }

    private static Quantity changeIn(Step step, long location) {
        return Allocation.sum(step.lines().stream()
                .filter(line -> line.spot().location() == location)
                .toList());
    }
}
