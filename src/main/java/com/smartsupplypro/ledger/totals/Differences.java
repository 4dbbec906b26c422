package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Reason;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** By how much a revaluation moves the totals. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class Differences {
    private final ZoneId zone;
    /** The counter may count these entries at any moment, as they were or as they will be. */
    private final Uncounted atStart;

    private final Map<TotalKey, Flow> certain = new HashMap<>();
    private final List<Doubtful> doubtful = new ArrayList<>();
    private final Map<Reason, Flow> byReason = new EnumMap<>(Reason.class);

    private @Nullable Instant since;

    private record Doubtful(long entryId, TotalKey key, Flow flow) {}

    /** The counter will count it like any new entry. */
    public void add(Entry entry) {
        noteTime(entry.time());
        byReason.merge(entry.fact().reason(), flowOf(entry), Flow::plus);
    }

    public void remove(Entry entry) {
        note(entry, flowOf(entry).negate());
    }

    public void replace(Entry before, Entry after) {
        remove(before);
        note(after, flowOf(after));
    }

    /** Also for a figure that no total has. */
    public void noteTime(Instant time) {
        since = ObjectUtils.min(since, time);
    }

    /** The earliest time whose figures have moved. */
    public @Nullable Instant since() {
        return since;
    }

    public Map<Reason, Flow> byReason() {
        return byReason;
    }

    /** Leaves out the entries that are still uncounted. The caller holds the totals' lock. */
    Map<TotalKey, Flow> ofCounted(Uncounted now) {
        Map<TotalKey, Flow> sums = new HashMap<>(certain);
        doubtful.stream()
                .filter(change -> !now.contains(change.entryId()))
                .forEach(change -> sums.merge(change.key(), change.flow(), Flow::plus));
        return sums;
    }

    private void note(Entry entry, Flow flow) {
        noteTime(entry.time());
        Reason reason = entry.fact().reason();
        TotalKey key = new TotalKey(
                entry.source().supplierId(),
                LocalDate.ofInstant(entry.time(), zone),
                reason,
                entry.source().createdBy());
        byReason.merge(reason, flow, Flow::plus);
        if (atStart.contains(entry.id())) {
            doubtful.add(new Doubtful(entry.id(), key, flow));
        } else {
            certain.merge(key, flow, Flow::plus);
        }
    }

    private static Flow flowOf(Entry entry) {
        return Flow.ofEntry(
                entry.fact().reason(),
                entry.figures().moved(),
                entry.figures().after().quantity(),
                entry.isInbound());
    }
}
