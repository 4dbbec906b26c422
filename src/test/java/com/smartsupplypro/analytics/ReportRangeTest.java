package com.smartsupplypro.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportRangeTest extends IntegrationTest {
    @ParameterizedTest
    @CsvSource({
        "financial/summary?from=2026-02-01&to=2026-01-31, error.constraint.violation, from",
        "stock-value?start=2010-01-01&end=2026-01-01, error.limit.range, start",
        "stock-value?start=2026-01-01, error.missing.parameter, end",
        "valuation?asOf=2026-02-30, error.invalid.parameter, asOf",
        "summary?startDate=2026-01-02&endDate=2026-01-01T10:00, error.constraint.violation, startDate",
        "stock-updates?minChange=2&maxChange=1, validation.change.range.reversed, minChange"
    })
    void anImpossibleRangeIsRefused(String report, String code, String field) {
        admin.get("/api/analytics/" + report).fails(400, code).blames(field);
    }

    @Test
    void withoutDatesAReportCoversThirtyDays() {
        String item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);
        daysAgo(30, () -> admin.move(item, 1, "PURCHASE").is(201));
        daysAgo(29, () -> admin.move(item, 2, "PURCHASE").is(201));

        assertThat(admin.post("/api/analytics/stock-updates/query", "{'itemName':'bolt'}")
                        .rows("change"))
                .containsExactly("2");
        assertThat(admin.get("/api/analytics/by-employee?granularity=daily").rows("displayName", "changeCount"))
                .containsExactly("Administrator 1");
    }
}
