package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** Keeps one item's closed days as they are while a replay passes them, and books what they would have moved by at the start of the first open day. */
@RequiredArgsConstructor
final class LateEntries {
    private static final int SHARES_AT_ONCE = 2000;

    private final Item item;
    private final Instant firstOpen;
    private final Replays.Run run;

    /** What the late entries of the first open day must show. */
    private final Map<Line, BigDecimal> due =
            new TreeMap<>(Comparator.comparing(Line::reason).thenComparing(Line::inbound));

    /** Those that lie in open days. */
    private final List<Entry> former = new ArrayList<>();

    /** Of that, by sale or use. */
    private final Map<Long, BigDecimal> shares = new HashMap<>();

    private Balance atFirstOpen = Balance.NOTHING;
    private int added;

    private record Line(Reason reason, boolean inbound) {
        static Line of(Entry entry) {
            Reason reason = entry.fact().reason();
            return new Line(reason, reason.isLateInbound(entry.isInbound()));
        }
    }

    boolean isClosed(Entry entry) {
        return entry.time().isBefore(firstOpen);
    }

    /** Where the books stand, for as long as the replay is in closed days. */
    void reach(Balance balance) {
        atFirstOpen = balance;
    }

    /** Takes a late entry of an open day out of the replay. Tells whether this is one. */
    boolean withdraws(Entry stored) {
        if (!stored.fact().isLate() || isClosed(stored)) {
            return false;
        }
        former.add(stored);
        due.merge(Line.of(stored), stored.figures().value(), BigDecimal::add);
        return true;
    }

    /** The entry as it is to be stored. */
    Entry shown(Entry stored, Entry valued) {
        Entry shown = isClosed(stored)
                ? valued.showing(
                        stored.figures().value(), stored.figures().after().value())
                : valued;
        BigDecimal more = shown.deferred().value().subtract(stored.deferred().value());
        if (more.signum() != 0) {
            due.merge(Line.of(stored), more, BigDecimal::add);
            if (isClosed(stored) && SummaryLine.isCostOfSales(stored.fact().reason(), stored.isInbound())) {
                shares.put(stored.id(), more);
            }
            if (shares.size() == SHARES_AT_ONCE) {
                storeShares();
            }
        }
        return shown;
    }

    /** Tells whether any has changed. */
    boolean book() {
        storeShares();
        due.values().removeIf(value -> value.signum() == 0);
        Map<Line, Entry> staying = former.stream()
                .filter(entry -> entry.time().equals(firstOpen) && due.containsKey(Line.of(entry)))
                .collect(Collectors.toMap(Line::of, entry -> entry));
        List<Entry> gone =
                former.stream().filter(entry -> !staying.containsValue(entry)).toList();
        gone.forEach(run.outcome().differences()::remove);
        run.context().writer().deleteLate(gone);
        gone.stream()
                .filter(entry -> entry.time().equals(firstOpen))
                .findAny()
                .ifPresent(entry -> run.outcome().noteLate(firstOpen));
        added = due.size() - former.size();

        boolean changed = !gone.isEmpty();
        BigDecimal shown = due.values().stream().reduce(atFirstOpen.value(), BigDecimal::subtract);
        for (Entry draft : drafts(staying)) {
            BigDecimal value = Objects.requireNonNull(due.get(Line.of(draft)));
            shown = shown.add(value);
            changed |= store(
                    staying.get(Line.of(draft)),
                    draft.withFigures(new Figures(Balance.NOTHING, atFirstOpen, List.of()))
                            .showing(value, shown));
        }
        return changed;
    }

    /** Less those that have gone. */
    int added() {
        return added;
    }

    /** The time of the item's last change, if that is a late entry. */
    @Nullable
    Instant orLater(@Nullable Instant lastChange) {
        return due.isEmpty() ? lastChange : ObjectUtils.max(lastChange, firstOpen);
    }

    private void storeShares() {
        if (!shares.isEmpty()) {
            run.sources().lateShares().add(item.getId(), run.context().factory().nextId(), firstOpen, shares);
            run.outcome().differences().noteTime(firstOpen);
            shares.clear();
        }
    }

    /** In their order. Negative ids fall as they are drawn, so the last line gets its id first. */
    private List<Entry> drafts(Map<Line, Entry> staying) {
        List<Line> lines = new ArrayList<>(due.keySet());
        Collections.reverse(lines);
        EntryFactory factory = run.context().factory();
        return lines.stream()
                .map(line -> Objects.requireNonNullElseGet(
                        staying.get(line),
                        () -> factory.draft(
                                -factory.nextId(),
                                item,
                                firstOpen,
                                Fact.of(Quantity.ZERO, line.reason(), item.unitPrice())
                                        .withLateInbound(line.inbound()),
                                null,
                                null)))
                .sorted(Comparator.comparingLong(Entry::id))
                .toList();
    }

    private boolean store(@Nullable Entry stored, Entry wanted) {
        if (wanted.equals(stored)) {
            return false;
        }
        if (stored == null) {
            run.outcome().differences().add(wanted);
            run.context().writer().addLate(item, wanted);
        } else {
            run.outcome().differences().replace(stored, wanted);
            run.context().writer().revalue(wanted);
        }
        run.outcome().noteLate(firstOpen);
        return true;
    }
}
