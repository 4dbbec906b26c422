package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.cents;
import static com.smartsupplypro.analytics.NaiveBooks.money;
import static com.smartsupplypro.analytics.NaiveBooks.quantity;
import static com.smartsupplypro.analytics.NaiveBooks.units;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Compares every entry, item and report with a replay after each step, over seven weeks that include Europe's change to
 * summer time. {@code -Dseeds=100} runs more of them.
 */
class ReportModelTest extends IntegrationTest {
    private static final Instant START = Instant.parse("2026-03-05T00:00:00Z");

    private NaiveBooks books;
    private String supplier;

    @Test
    void everythingEqualsAReplayAfterEachStep() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            emptyStore();
            Random random = new Random(Objects.hash(seed, zone().getId(), System.getProperty("database")));
            RandomBusiness business = business(random);
            books = business.books;
            for (int step = 0; step < 140; step++) {
                Instant time = START.plus(Duration.ofHours(8L * step)).plusSeconds(random.nextInt(10_000));
                calendar.pretend(time, () -> business.act(time));
                compareAll(random, business.suppliers);
            }
            seen.addAll(business.seen);
        }
        assertThat(seen).containsAll(expectedSteps());
    }

    RandomBusiness business(Random random) {
        return new RandomBusiness(random, mvc, this::storedRows);
    }

    List<String> expectedSteps() {
        return List.of(
                "in", "out", "out refused", "count", "return", "reversal", "correction", "void", "landed", "costing");
    }

    void compareAll(Random random, List<String> suppliers) {
        supplier = random.nextBoolean() ? "" : suppliers.get(random.nextInt(3));
        LocalDate first = LocalDate.of(2026, 2, 20).plusDays(random.nextInt(40));
        compareDays(first, first.plusDays(random.nextInt(40)));
        Instant from = startOf(first).plusSeconds(random.nextInt(80_000));
        compareTimes(from, from.plusSeconds(random.nextInt(random.nextBoolean() ? 100_000 : 3_000_000)));
        compareItems(suppliers);
        compareEntries();
        admin.checkLedger();
    }

    private void compareEntries() {
        List<Entry> all = books.entries();
        List<String> expected = new ArrayList<>();
        for (Entry entry : all) {
            List<Entry> upTo =
                    where(all.subList(0, all.indexOf(entry) + 1), other -> other.article() == entry.article());
            expected.add(String.join(
                    " ",
                    entry.article().id,
                    entry.reason(),
                    units(entry.change()),
                    money(entry.cents()),
                    money(entry.fact().landed()),
                    entry.fact().moves() ? units(quantity(upTo)) : ""));
        }
        assertThat(admin.get("/api/stock-history/search?size=1000&sort=timestamp,asc")
                        .json()
                        .get("content")
                        .valueStream()
                        .map(row -> Reply.values(row, "itemId", "reason", "change", "value", "landedCost") + " "
                                + (Reply.values(row, "voided", "reason").matches("true.*|.*PRICE_CHANGE")
                                        ? ""
                                        : Reply.values(row, "quantityAfter"))))
                .containsExactlyElementsOf(expected);
        compareLayers();
    }

    void compareLayers() {
        for (Article article : books.articles.stream()
                .filter(each -> each.fifo && !each.deleted)
                .toList()) {
            assertThat(admin.get("/api/inventory/" + article.id + "/layers").rows("quantity", "value"))
                    .isEqualTo(NaiveReplay.layers(article.entries).values().stream()
                            .filter(layer -> layer[0] > 0)
                            .map(layer -> units(layer[0]) + " " + money(layer[1]))
                            .toList());
        }
    }

    private void compareDays(LocalDate first, LocalDate last) {
        List<Entry> within = between(startOf(first), startOf(last.plusDays(1)));
        Reply summary = report("financial/summary?from=" + first + "&to=" + last);
        assertThat(summary.values("openingQty", "openingValue", "endingQty", "endingValue"))
                .isEqualTo(holding(until(first.minusDays(1))) + " " + holding(until(last)));
        NaiveBooks.SIGNS.forEach((line, sign) -> {
            List<Entry> ofLine = NaiveBooks.inLine(line, within);
            summary.has("/" + line + "Qty", units(sign * quantity(ofLine)))
                    .has("/" + line + "Cost", money(sign * cents(ofLine)));
        });
        String days = "start=" + first + "&end=" + last;
        assertThat(report("stock-value?" + days).rows("date", "totalValue"))
                .isEqualTo(first.datesUntil(last.plusDays(1))
                        .map(day -> day + " " + money(cents(until(day))))
                        .toList());
        assertThat(report("monthly-stock-movement?" + days).rows("month", "stockIn", "stockOut"))
                .isEqualTo(inAndOut(within, entry -> YearMonth.from(dayOf(entry))));
        List<String> stocked =
                grouped(until(last), entry -> entry.article().name, own -> quantity(own) == 0 ? null : holding(own));
        assertThat(report("valuation?size=1000&asOf=" + last).rows("itemName", "quantity", "stockValue"))
                .isEqualTo(stocked);
        report("valuation?size=1&asOf=" + last).has("/totalElements", stocked.size());
        assertThat(report("by-employee?granularity=weekly&startDate=" + first + "&endDate=" + last)
                        .rows("period", "createdBy", "changeCount"))
                .isEqualTo(grouped(
                        within,
                        entry -> DateTimeFormatter.ISO_WEEK_DATE
                                        .format(dayOf(entry))
                                        .substring(0, 8) + " " + entry.fact().user(),
                        List::size));
        for (Article article : books.articles.subList(0, Math.min(2, books.articles.size()))) {
            List<Entry> prices = where(
                    within,
                    entry -> entry.article() == article
                            && entry.tellsPrice()
                            && !NaiveBooks.isReversed(entry.fact(), article.facts));
            assertThat(report("price-trend?itemId=" + article.id + "&" + days).rows("timestamp", "price"))
                    .isEqualTo(grouped(
                            prices,
                            this::dayOf,
                            ofDay -> NaiveBooks.cost(
                                    ofDay.get(ofDay.size() - 1).fact().unitCost())));
        }
    }

    private void compareTimes(Instant from, Instant to) {
        List<Entry> within = between(from, to.plusMillis(1));
        String times = "startDate=" + from + "&endDate=" + to;
        assertThat(report("reason-breakdown?" + times).rows("reason", "increase", "decrease"))
                .containsExactlyInAnyOrderElementsOf(inAndOut(within, Entry::reason));
        assertThat(report("reason-breakdown?itemName=m%2010&" + times).rows("reason", "increase", "decrease"))
                .containsExactlyInAnyOrderElementsOf(
                        inAndOut(where(within, entry -> entry.article().name.contains("m 10")), Entry::reason));
        assertThat(report("summary?" + times)
                        .json()
                        .get("monthlyStockMovement")
                        .valueStream()
                        .map(month -> Reply.values(month, "month", "stockIn", "stockOut"))
                        .toList())
                .isEqualTo(inAndOut(within, entry -> YearMonth.from(dayOf(entry))));
        List<String> updates = new ArrayList<>(where(within, entry -> entry.change() >= -2000).stream()
                .map(entry -> entry.article().name + " " + units(entry.change()))
                .toList());
        Collections.reverse(updates);
        assertThat(report("stock-updates?minChange=-2&" + times).rows("itemName", "change"))
                .isEqualTo(updates);
        report("employee-changes?size=1&createdBy=A@example.com&" + times)
                .has(
                        "/totalElements",
                        where(within, entry -> entry.fact().user().startsWith("a"))
                                .size());
        admin.get("/api/stock-history/search?size=1&supplierId=" + supplier + "&" + times)
                .has("/totalElements", within.size());
        admin.get("/api/stock-history/search?size=1&reason=SOLD&supplierId=" + supplier + "&" + times)
                .has(
                        "/totalElements",
                        where(within, entry -> entry.reason().equals("SOLD")).size());
    }

    private void compareItems(List<String> suppliers) {
        List<Article> live = books.articles.stream()
                .filter(article -> !article.deleted && article.supplier.matches(supplier.isEmpty() ? ".*" : supplier))
                .toList();
        assertThat(admin.get("/api/inventory/search?supplierId=" + supplier).rows("quantity", "stockValue"))
                .isEqualTo(live.stream()
                        .map(article -> holding(NaiveBooks.of(article)))
                        .toList())
                .noneMatch(stock -> stock.matches("0 (?!0.00).*"));
        List<String> low = live.stream()
                .filter(article -> quantity(NaiveBooks.of(article)) < 8000)
                .map(article -> article.name)
                .toList();
        assertThat(report("low-stock-items?").rows("itemName")).containsExactlyInAnyOrderElementsOf(low);
        report("low-stock/count?").has("", low.size());
        assertThat(report("stock-per-supplier?").rows("supplierName", "totalQuantity"))
                .containsExactlyInAnyOrderElementsOf(grouped(
                        live,
                        article -> (char) ('A' + suppliers.indexOf(article.supplier)),
                        own -> units(own.stream()
                                .mapToLong(article -> quantity(NaiveBooks.of(article)))
                                .sum())));
        Reply frequency = report("item-update-frequency?");
        assertThat(frequency.rows("itemName", "updateCount"))
                .containsExactlyInAnyOrderElementsOf(
                        grouped(between(Instant.MIN, Instant.MAX), entry -> entry.article().name, List::size));
        assertThat(frequency.rows("updateCount")).map(Integer::valueOf).isSortedAccordingTo(Comparator.reverseOrder());
    }

    private Reply report(String address) {
        return admin.get("/api/analytics/" + address + "&supplierId=" + supplier)
                .is(200);
    }

    private List<Entry> until(LocalDate day) {
        return between(Instant.MIN, startOf(day.plusDays(1)));
    }

    private List<Entry> between(Instant from, Instant until) {
        return books.entries().stream()
                .filter(entry -> !entry.time().isBefore(from)
                        && entry.time().isBefore(until)
                        && (supplier.isEmpty() || entry.article().supplier.equals(supplier)))
                .toList();
    }

    ZoneId zone() {
        return ZoneOffset.UTC;
    }

    private Instant startOf(LocalDate day) {
        return day.atStartOfDay(zone()).toInstant();
    }

    private LocalDate dayOf(Entry entry) {
        return entry.time().atZone(zone()).toLocalDate();
    }

    private static String holding(List<Entry> entries) {
        return units(quantity(entries)) + " " + money(cents(entries));
    }

    private static List<String> inAndOut(List<Entry> entries, Function<Entry, Object> key) {
        return grouped(
                where(entries, entry -> entry.change() != 0),
                key,
                group -> units(quantity(where(group, Entry::inbound))) + " "
                        + units(-quantity(where(group, entry -> !entry.inbound()))));
    }

    private static <T> List<String> grouped(List<T> rows, Function<T, Object> key, Function<List<T>, Object> value) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> key.apply(row).toString(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(group -> value.apply(group.getValue()) != null)
                .map(group -> group.getKey() + " " + value.apply(group.getValue()))
                .toList();
    }

    private static List<Entry> where(List<Entry> entries, Predicate<Entry> condition) {
        return entries.stream().filter(condition).toList();
    }
}
