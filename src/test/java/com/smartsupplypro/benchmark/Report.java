package com.smartsupplypro.benchmark;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;

/** A read to measure. It should be {@code faster} times faster than the replay, and if {@code flat}, not slow down with the ledger. */
record Report(String name, int faster, boolean flat, IntFunction<String> address) {
    static final String BASE = "/api/analytics/";

    static List<Report> all(Subject service) {
        return List.of(
                new Report(
                        "Financial summary, a year",
                        100,
                        true,
                        round -> BASE + "financial/summary?" + year("from", "to", round)),
                new Report(
                        "Stock value, a year", 100, true, round -> BASE + "stock-value?" + year("start", "end", round)),
                new Report(
                        "Monthly movement, a year",
                        100,
                        true,
                        round -> BASE + "monthly-stock-movement?" + year("start", "end", round)),
                new Report(
                        "Dashboard summary",
                        0,
                        true,
                        round -> BASE + "summary?startDate=" + today().minusDays(30 + round % 30)),
                new Report(
                        "History, first page", 0, true, round -> "/api/stock-history/search?size=" + (20 + round % 5)),
                new Report(
                        "Valuation on a date",
                        10,
                        false,
                        round -> BASE + "valuation?asOf=" + today().minusDays(round * 37L % 700)),
                new Report("Reorder suggestions", 10, false, round -> "/api/reorder-suggestions?page=" + round % 5),
                new Report(
                        "Reason breakdown, a year",
                        10,
                        false,
                        round -> BASE + "reason-breakdown?" + year("startDate", "endDate", round)),
                new Report(
                        "By employee, a year",
                        10,
                        false,
                        round -> BASE + "by-employee?granularity=weekly&" + year("startDate", "endDate", round)),
                new Report(
                        "Employee changes, a year",
                        10,
                        false,
                        round -> BASE + "employee-changes?createdBy=admin@example.com&"
                                + year("startDate", "endDate", round)),
                new Report(
                        "Stock updates, 1000 rows",
                        10,
                        false,
                        round -> BASE + "stock-updates?" + year("startDate", "endDate", round)),
                new Report(
                        "Price trend, a year",
                        10,
                        false,
                        round ->
                                BASE + "price-trend?itemId=" + service.item(round) + "&" + year("start", "end", round)),
                new Report(
                        "History of a supplier",
                        10,
                        false,
                        round -> "/api/stock-history/search?supplierId=sup_" + (1 + round % 40)),
                new Report(
                        "History by item name",
                        10,
                        false,
                        round -> "/api/stock-history/search?itemName=" + Benchmark.searchTerm(round * 2)),
                new Report("Stock per supplier", 10, false, round -> BASE + "stock-per-supplier"),
                new Report("Low stock", 10, false, round -> BASE + "low-stock-items"),
                new Report("Update frequency", 10, false, round -> BASE + "item-update-frequency"));
    }

    static String year(String from, String to, int round) {
        LocalDate last = today().minusDays(round * 37L % 360);
        return from + "=" + last.minusYears(1) + "&" + to + "=" + last;
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }
}
