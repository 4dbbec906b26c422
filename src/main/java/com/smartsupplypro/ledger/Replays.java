package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.totals.TotalsRevision;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Replays the items that a revaluation has edited, and those that their values flow on to. */
@Component
@RequiredArgsConstructor
class Replays {
    private final ItemReplay.Sources sources;
    private final TotalsRevision totals;
    private final BuildStore builds;
    private final MergedItems merges;
    private final ItemLocks locks;

    /** What the replays share with their document. Unless it {@code mayBeLate}, no value of a closed day may differ. */
    record Context(
            PlaceBooking places,
            EntryWriter writer,
            BuildCosts costs,
            Set<Item> touched,
            EntryFactory factory,
            boolean mayBeLate) {}

    /** {@code sideBySide} is the number of items that are being read at once. */
    record Run(
            ItemReplay.Sources sources,
            Context context,
            Outcome outcome,
            Map<Long, Instant> lastEntries,
            Instant firstOpen,
            int sideBySide) {}

    /** {@code unedited} gives the empty edits of an item that is only reached. */
    Outcome run(Map<Long, ItemEdits> edited, Function<Item, ItemEdits> unedited, Context context) {
        ItemLinks links = new ItemLinks(builds, merges, locks, edited);
        Map<Long, ItemEdits> all = new TreeMap<>(edited);
        links.reached().forEach((id, item) -> all.put(id, unedited.apply(item)));
        Outcome outcome = new Outcome(totals.open());
        Map<Long, Instant> lastEntries = sources.entries().lastTimes(all.keySet());
        ClosedDays closedDays = sources.closedDays();
        Instant firstOpen = sources.calendar()
                .startOf((context.mayBeLate() ? closedDays.relyOnLatest() : closedDays.latest()).firstOpen());
        List<ItemEdits> linked = new ArrayList<>();
        all.forEach((id, edits) -> {
            if (links.isLinked(id) || edits.touchesBuild()) {
                linked.add(edits);
            } else {
                // One after the other, so that a file of many items holds only one in memory.
                replay(List.of(edits), links, new Run(sources, context, outcome, lastEntries, firstOpen, 1));
            }
        });
        if (!linked.isEmpty()) {
            replay(linked, links, new Run(sources, context, outcome, lastEntries, firstOpen, linked.size()));
        }
        return outcome;
    }

    /** Merges the items by time, so that an entry has its figures before any whose value follows from it. */
    private static void replay(List<ItemEdits> items, ItemLinks links, Run run) {
        Map<Long, Family> families = new TreeMap<>();
        items.forEach(
                edits -> families.computeIfAbsent(links.survivorOf(edits.item().getId()), id -> new Family(run))
                        .add(edits));
        PriorityQueue<Family> due = new PriorityQueue<>(Comparator.comparing(Family::next));
        due.addAll(families.values());
        Set<Long> passingOn = new HashSet<>();
        while (!due.element().next().equals(Position.LAST)) {
            Family family = due.remove();
            Position position = family.next();
            ItemReplay stepped = family.step();
            due.add(family);
            if (stepped != null
                    && stepped.passesCostOn()
                    && passingOn.add(stepped.item().getId())) {
                links.madeFrom(stepped.item().getId()).forEach(id -> {
                    Family made = Objects.requireNonNull(families.get(links.survivorOf(id)));
                    if (!made.hasBegun()) {
                        due.remove(made);
                        made.beginBy(position);
                        due.add(made);
                    }
                });
            }
        }
        families.values().forEach(Family::finish);
    }

    /** An item with those that were merged into it. They are replayed as one, since its returns may name their entries. */
    @RequiredArgsConstructor
    private static final class Family {
        private final Run run;
        private final List<ItemEdits> members = new ArrayList<>(1);
        private final List<ItemReplay> replays = new ArrayList<>(1);
        private final Origins origins = new Origins();
        private Position next = Position.LAST;
        private @Nullable ItemReplay due;

        void add(ItemEdits member) {
            members.add(member);
            beginBy(member.start());
        }

        void beginBy(Position position) {
            next = ObjectUtils.min(next, position);
        }

        boolean hasBegun() {
            return !replays.isEmpty();
        }

        Position next() {
            return next;
        }

        /** Gives the replay that has taken an entry. The first step only begins them. */
        @Nullable
        ItemReplay step() {
            ItemReplay stepping = due;
            if (stepping == null) {
                Set<Long> named = new HashSet<>();
                members.forEach(edits -> replays.add(new ItemReplay(edits, next, origins, named, run)));
                run.sources().entries().load(origins, named, next);
            } else {
                stepping.step();
            }
            due = Collections.min(replays, Comparator.comparing(ItemReplay::next));
            next = due.next();
            return stepping;
        }

        void finish() {
            replays.forEach(ItemReplay::finish);
            EntryValidator.checkReturns(origins);
        }
    }
}
