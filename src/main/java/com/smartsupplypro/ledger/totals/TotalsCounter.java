package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.StoreHealth;
import com.smartsupplypro.storage.locks.LockWaits;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Brings the totals up to date. A write only notes which entries it added, so writers share no row; those entries are
 * counted in the background.
 */
@Component
@Order(SetupStep.TOTALS)
@RequiredArgsConstructor
class TotalsCounter implements SetupStep {
    static final String COUNTED =
            "not exists (select 1 from uncounted_entries u where u.first_id <= e.id and u.last_id >= e.id)";
    private static final int IDS_AT_ONCE = 25_000;
    /** A report reads so many uncounted entries sooner than it could store their totals. */
    private static final int FEW_ENTRIES = 1000;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final TotalsTable table;
    private final TransactionTemplate transactions;
    private final BusinessCalendar calendar;
    private final LockWaits waits;
    private final StoreHealth health;

    // Reports that wait for their turn wait here, without a connection.
    private final Semaphore turn = new Semaphore(1, true);

    private record Run(long firstId, long lastId) {
        long size() {
            return lastId - firstId + 1;
        }
    }

    /** Counts every entry that was committed before this call. */
    void catchUp() {
        Long newest = jdbc.sql("select max(first_id) from uncounted_entries")
                .query(Long.class)
                .optional()
                .orElse(null);
        if (newest == null) {
            return;
        }
        waits.deadline().acquire(turn);
        try {
            boolean more = true;
            while (more) {
                more = Boolean.TRUE.equals(transactions.execute(transaction -> countSome(lockZone(), newest)));
            }
        } finally {
            turn.release();
        }
    }

    void catchUpIfFarBehind() {
        if (jdbc.sql("select coalesce(sum(last_id - first_id + 1), 0) from uncounted_entries")
                        .query(Long.class)
                        .single()
                > FEW_ENTRIES) {
            catchUp();
        }
    }

    @Scheduled(initialDelay = 1000, fixedDelay = 1000)
    void catchUpInBackground() {
        health.inBackground("The report totals could not be updated", this::catchUp);
    }

    /** Makes the totals anew after a restore, after a migration has emptied them, and in another time zone, where days start elsewhere. */
    @Override
    public void run() {
        ZoneId zone = calendar.zone();
        if (!lockZone().equals(zone) || table.isEmpty()) {
            rebuild(zone);
        }
    }

    private void rebuild(ZoneId zone) {
        table.clear();
        long last = jdbc.sql("select coalesce(max(id), 0) from stock_entry")
                .query(Long.class)
                .single();
        for (long first = 1; first <= last; first += IDS_AT_ONCE) {
            table.add(new Tally(zone)
                    .add(entriesOf(new Run(first, first + IDS_AT_ONCE - 1)).where(COUNTED))
                    .totals());
        }
        table.add(new Tally(zone)
                .add(Tally.entries(jdbc).where("e.id < 0").where(COUNTED))
                .totals());
        jdbc.sql("update totals_zone set zone_id = ?").param(zone.getId()).update();
    }

    private boolean countSome(ZoneId zone, long newest) {
        List<Run> waiting = jdbc.sql(
                        "select first_id, last_id from uncounted_entries where first_id <= ? order by first_id limit "
                                + IDS_AT_ONCE)
                .param(newest)
                .query((row, n) -> new Run(row.getLong(1), row.getLong(2)))
                .list();
        List<Run> taken = new ArrayList<>();
        for (long size = 0; taken.size() < waiting.size() && size < IDS_AT_ONCE; ) {
            Run run = waiting.get(taken.size());
            taken.add(run);
            size += run.size();
        }
        Tally tally = new Tally(zone);
        for (Run run : joined(taken)) {
            tally.add(entriesOf(run));
            batches.update("delete from uncounted_entries where first_id between ? and ?", run.firstId(), run.lastId());
        }
        table.add(tally.totals());
        return taken.size() < waiting.size() || waiting.size() == IDS_AT_ONCE;
    }

    // Only runs that touch: a gap may belong to a transaction that commits in a moment.
    private static List<Run> joined(List<Run> runs) {
        Deque<Run> joined = new ArrayDeque<>();
        for (Run run : runs) {
            boolean touches = !joined.isEmpty() && joined.getLast().lastId() + 1 == run.firstId();
            joined.add(touches ? new Run(joined.removeLast().firstId(), run.lastId()) : run);
        }
        return List.copyOf(joined);
    }

    private Select entriesOf(Run run) {
        return Tally.entries(jdbc).where("e.id between ? and ?", run.firstId(), run.lastId());
    }

    ZoneId lockZone() {
        return ZoneId.of(jdbc.sql("select zone_id from totals_zone for update")
                .query(String.class)
                .single());
    }
}
