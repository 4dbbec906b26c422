package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Lets revaluations change the totals, as the last step of their transaction and in turn with the counter. */
@Component
@RequiredArgsConstructor
public class TotalsRevision {
    private final JdbcClient jdbc;
    private final TotalsCounter counter;
    private final TotalsTable table;
    private final BusinessCalendar calendar;

    /** The items must be locked. */
    public Differences open() {
        Differences differences = new Differences(calendar.zone(), Uncounted.read(jdbc));
        BeforeCommit.of(BeforeCommit.Step.TOTALS, Pending.class, Pending::new)
                .all
                .add(differences);
        return differences;
    }

    private final class Pending implements Runnable {
        private final List<Differences> all = new ArrayList<>();

        @Override
        public void run() {
            counter.lockZone();
            Uncounted uncounted = Uncounted.read(jdbc);
            for (Differences differences : all) {
                Map<TotalKey, Flow> sums = TotalKey.withAllSuppliers(differences.ofCounted(uncounted));
                sums.values().removeIf(Flow.NONE::equals);
                table.add(sums);
            }
        }
    }
}
