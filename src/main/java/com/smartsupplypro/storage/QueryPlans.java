package com.smartsupplypro.storage;

import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * PostgreSQL plans by statistics that know only committed rows, and keeps its plans. A transaction that makes a small table large would so
 * read all of it for each lookup.
 */
@Component
@RequiredArgsConstructor
public class QueryPlans {
    private final JdbcTemplate jdbc;
    private final Vendor vendor;

    /** Until the running transaction ends. */
    public void keepToIndexes() {
        if (vendor == Vendor.POSTGRESQL) {
            // A scan that cannot be avoided now counts as so costly that it would be compiled.
            jdbc.execute("set local enable_seqscan = off; set local jit = off; discard plans");
        }
    }
}
