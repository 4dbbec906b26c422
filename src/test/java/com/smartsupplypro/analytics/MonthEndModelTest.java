package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.money;
import static com.smartsupplypro.analytics.NaiveBooks.units;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.Range;
import tools.jackson.databind.JsonNode;

/** The same with closings, late costs, write-downs, bills and revenue. While nothing is closed, the whole comparison holds. */
class MonthEndModelTest extends ReportModelTest {
    private static final String REPORTS = "/api/analytics/";
    private static final LocalDate FIRST = LocalDate.of(2026, 2, 1);

    private final NavigableMap<LocalDate, List<String>> reported = new TreeMap<>();
    private RandomBookkeeping business;
    private boolean sawLateEntries;

    @Override
    RandomBusiness business(Random random) {
        reported.clear();
        business = new RandomBookkeeping(random, mvc, this::storedRows);
        return business;
    }

    @Override
    List<String> expectedSteps() {
        assertThat(sawLateEntries).isTrue();
        return List.of(
                "closing",
                "reopening",
                "write-down",
                "bill",
                "late bill",
                "landed",
                "sale price",
                "build",
                "in",
                "out");
    }

    @Override
    void compareAll(Random random, List<String> suppliers) {
        LocalDate closed = business.closedThrough;
        reported.keySet().removeIf(day -> closed == null || day.isAfter(closed));
        if (closed == null) {
            super.compareAll(random, suppliers);
        } else {
            reported.computeIfAbsent(closed.minusDays(random.nextInt(3)), this::figuresUntil);
            Stream.of(reported.lastKey(), List.copyOf(reported.keySet()).get(random.nextInt(reported.size())))
                    .distinct()
                    .forEach(day ->
                            assertThat(figuresUntil(day)).as(day.toString()).isEqualTo(reported.get(day)));
            compareOpenDays(closed);
            admin.checkLedger();
        }
        LocalDate from = FIRST.plusDays(random.nextInt(70));
        LocalDate to = from.plusDays(random.nextInt(40));
        compareJournal(from, to);
        compareGroupings(from, to);
        // A late cost has another day than in a replay that knows no closing, but the same sale.
        compareMargins(closed == null ? from : FIRST, closed == null ? to : FIRST.plusYears(1));
        assertThat(each(admin.get(REPORTS + "unbilled-receipts?size=1000"), "itemId", "quantity", "value"))
                .isEqualTo(business.unbilled());
    }

    private List<String> figuresUntil(LocalDate day) {
        Stream<String> reports = Stream.of(
                        "financial/summary?from=" + FIRST + "&to=" + day,
                        "journal?from=" + FIRST + "&to=" + day,
                        "valuation?size=1000&asOf=" + day,
                        "price-trend?itemId=" + business.books.articles.get(0).id + "&start=" + FIRST + "&end=" + day)
                // An item's costing method may change where no closed value does.
                .map(address -> admin.get(REPORTS + address).is(200).body().replaceAll("\"method\":\"\\w+\"", ""));
        return Stream.of(
                        reports,
                        each(
                                admin.get(REPORTS + "unbilled-receipts?size=1000&asOf=" + day),
                                "entryId",
                                "quantity",
                                "value")
                                .stream(),
                        admin
                                .get("/api/stock-history/search?size=1000&endDate=" + day)
                                .rows("id", "change", "value")
                                .stream())
                .flatMap(each -> each)
                .toList();
    }

    private void compareOpenDays(LocalDate closed) {
        List<Entry> all = business.books.entries();
        String open = "/api/stock-history/search?size=1000&sort=timestamp,asc&startDate=" + closed.plusDays(1);
        assertThat(admin.get(open + "&late=false").rows("itemId", "reason", "value"))
                .isEqualTo(all.stream()
                        .filter(entry -> !business.isClosed(entry.time()))
                        .map(entry -> entry.article().id + " " + entry.reason() + " " + money(entry.cents()))
                        .toList());
        List<String> late = admin.get(open + "&late=true").rows("timestamp", "change");
        assertThat(late).allMatch(entry -> entry.equals(closed.plusDays(1) + "T00:00:00.000Z 0"));
        sawLateEntries |= !late.isEmpty();

        Reply summary = admin.get(REPORTS + "financial/summary?from=" + FIRST + "&to=2026-12-31")
                .has("/endingValue", money(NaiveBooks.cents(all)));
        NaiveBooks.SIGNS.forEach((line, sign) ->
                summary.has("/" + line + "Cost", money(sign * NaiveBooks.cents(NaiveBooks.inLine(line, all)))));
        Instant end = closed.plusDays(2).atStartOfDay().toInstant(ZoneOffset.UTC);
        Map<Article, List<Entry>> untilFirstOpen =
                all.stream().filter(entry -> entry.time().isBefore(end)).collect(Collectors.groupingBy(Entry::article));
        assertThat(admin.get(REPORTS + "valuation?size=1000&asOf=" + closed.plusDays(1))
                        .rows("itemId", "quantity", "stockValue"))
                .containsExactlyInAnyOrderElementsOf(untilFirstOpen.entrySet().stream()
                        .filter(own -> NaiveBooks.quantity(own.getValue()) > 0)
                        .map(own -> own.getKey().id + " " + units(NaiveBooks.quantity(own.getValue())) + " "
                                + money(NaiveBooks.cents(own.getValue())))
                        .toList());
        compareLayers();
    }

    private void compareJournal(LocalDate from, LocalDate to) {
        String days = "from=" + from + "&to=" + to;
        Reply summary = admin.get(REPORTS + "financial/summary?" + days);
        BigDecimal ending = new BigDecimal(summary.text("/endingValue"));
        assertThat(sum(admin.get(REPORTS + "journal?per=month&" + days).rows("debit", "amount").stream()
                        .map(row -> row.startsWith("stock ") ? row.split(" ", 2)[1] : "-" + row.split(" ", 2)[1])))
                .isEqualByComparingTo(ending.subtract(new BigDecimal(summary.text("/openingValue"))));
        assertThat(sum(each(
                                admin.get(REPORTS + "stock-ageing?size=1000&asOf=" + to),
                                "upTo90",
                                "upTo180",
                                "upTo365",
                                "older")
                        .stream()
                        .flatMap(row -> Stream.of(row.split(" ")))))
                .isEqualByComparingTo(ending);
    }

    private void compareGroupings(LocalDate from, LocalDate to) {
        String days = "from=" + from + "&to=" + to;
        Reply summary = admin.get(REPORTS + "financial/summary?" + days);
        List<JsonNode> totals = Stream.of("item", "category", "customer", "month")
                .map(by -> admin.get(REPORTS + "margins?by=" + by + "&" + days)
                        .is(200)
                        .json()
                        .get("totals"))
                .distinct()
                .toList();
        assertThat(totals).hasSize(1);
        assertThat(sum(Stream.of(
                        Reply.values(totals.get(0), "cost", "unpricedCost").split(" "))))
                .isEqualByComparingTo(new BigDecimal(summary.text("/cogsCost"))
                        .subtract(new BigDecimal(summary.text("/returnsInCost"))));
    }

    private void compareMargins(LocalDate from, LocalDate to) {
        List<Entry> all = business.books.entries();
        assertThat(admin.get(REPORTS + "margins?by=customer&from=" + from + "&to=" + to)
                        .rows("name", "soldQty", "revenue", "cost", "unpricedCost"))
                .containsExactlyInAnyOrderElementsOf(new NaiveSales(all)
                        .byCustomer(all.stream()
                                .filter(entry -> Range.of(from, to, Comparator.naturalOrder())
                                        .contains(LocalDate.ofInstant(entry.time(), ZoneOffset.UTC)))
                                .toList()));
    }

    private static BigDecimal sum(Stream<String> amounts) {
        return amounts.map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<String> each(Reply page, String... fields) {
        return page.is(200).rows(fields);
    }
}
