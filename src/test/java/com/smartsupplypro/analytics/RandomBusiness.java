package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.money;
import static com.smartsupplypro.analytics.NaiveBooks.units;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.test.web.servlet.MockMvc;

/** Does the same random things to the product and to the naive books, and insists that both accept or both refuse each. */
final class RandomBusiness {
    private static final List<String> IN =
            List.of("PURCHASE", "PURCHASE", "PURCHASE", "RETURNED_BY_CUSTOMER", "MANUAL_UPDATE", "STOCK_COUNT");
    private static final List<String> OUT =
            List.of("SOLD", "SOLD", "SOLD", "SOLD", "SCRAPPED", "LOST", "RETURNED_TO_SUPPLIER", "MANUAL_UPDATE");

    final NaiveBooks books = new NaiveBooks();
    final List<String> suppliers;
    /** Each kind of step, with whether it was accepted. */
    final Set<String> seen = new TreeSet<>();

    private final Random random;
    private final MockMvc mvc;
    private final Supplier<String> storedRows;
    private Api api;
    private String user;
    private Instant now;
    private Article article;
    private int numbers;

    RandomBusiness(Random random, MockMvc mvc, Supplier<String> storedRows) {
        this.random = random;
        this.mvc = mvc;
        this.storedRows = storedRows;
        suppliers = Stream.of("A", "B", "C")
                .map(Api.of(mvc, "a@example.com", "ADMIN")::supplier)
                .toList();
    }

    void act(Instant time) {
        now = time;
        user = pick(List.of("a@example.com", "b@example.com"));
        api = Api.of(mvc, user, "ADMIN");
        List<Article> live =
                books.articles.stream().filter(each -> !each.deleted).toList();
        if (live.size() < 4) {
            create();
            return;
        }
        article = pick(live);
        switch (random.nextInt(22)) {
            case 0 -> reprice();
            case 1, 2 -> count();
            case 3, 4 -> withEntry(entry -> true, this::reverse);
            case 5, 6, 7, 8 -> withEntry(entry -> true, this::correct);
            case 9, 10 -> spreadLandedCost();
            case 11, 12, 13 ->
                withEntry(
                        entry -> entry.fact().undoes() == null
                                && List.of("SOLD", "PURCHASE").contains(entry.reason()),
                        this::giveBack);
            case 14 -> recostOrDelete();
            case 15, 16, 17, 18 -> move("in", fact(pick(IN), some(15)));
            default ->
                move(
                        "out",
                        fact(
                                pick(OUT),
                                random.nextInt(4) == 0
                                        ? -Math.max(article.step, NaiveBooks.quantity(article.entries))
                                        : -some(6)));
        }
    }

    private void create() {
        article = new Article();
        int index = books.articles.size();
        article.name = "Item " + (100 + index);
        article.supplier = pick(suppliers);
        article.price = 10_000 * random.nextLong(1, 2000);
        article.fifo = index % 2 == 0;
        article.step = index % 4 < 2 ? 1000 : 1;
        article.id = api.post("/api/inventory", details(article.fifo)).is(201).id();
        books.articles.add(article);
    }

    private Map<String, Object> details(boolean fifo) {
        return Map.of(
                "name",
                article.name,
                "supplierId",
                article.supplier,
                "price",
                NaiveBooks.cost(article.price),
                "minimumQuantity",
                8,
                "decimals",
                article.step == 1 ? 3 : 0,
                "costing",
                fifo ? "FIFO" : "AVERAGE");
    }

    private void reprice() {
        article.price += 10_000 * random.nextLong(1, 50);
        attempt(
                "price",
                with(fact("PRICE_CHANGE", 0)),
                true,
                () -> api.put("/api/inventory/" + article.id, details(article.fifo)));
    }

    private void recostOrDelete() {
        if (NaiveBooks.quantity(article.entries) == 0 && !article.facts.isEmpty()) {
            api.delete("/api/inventory/" + article.id).is(204);
            article.deleted = true;
            return;
        }
        article.fifo = !article.fifo;
        if (!attempt(
                "costing",
                article.facts,
                true,
                () -> api.put("/api/inventory/" + article.id + "?revalue=true", details(article.fifo)))) {
            article.fifo = !article.fifo;
        }
    }

    private void count() {
        Fact fact = fact("STOCK_COUNT", 0)
                .withTime(anyTime())
                .withShown(false)
                .withCounted(random.nextBoolean() ? some(20) : NaiveBooks.quantity(article.entries));
        attempt(
                "count",
                with(fact),
                true,
                () -> api.post(
                        "/api/stock-counts" + flagFor(fact),
                        "{'counts':[{'itemId':'%s','counted':%s,'countedAt':'%s'}]}"
                                .formatted(article.id, units(fact.counted()), fact.time())));
    }

    private void giveBack(Entry origin) {
        boolean sale = origin.reason().equals("SOLD");
        Fact fact = fact(sale ? "RETURNED_BY_CUSTOMER" : "RETURNED_TO_SUPPLIER", sale ? some(2) : -some(2));
        move("return", fact.withReturns(origin.fact().number()));
    }

    private void move(String kind, Fact plain) {
        Fact fact = plain.withTime(anyTime()).withCost(takesCost(plain) && random.nextInt(3) > 0 ? anyCost() : null);
        String returnOf = fact.returns() == null ? "" : idOf(fact.returns());
        String movements =
                "'movements':[{'itemId':'%s','change':%s,'reason':'%s','unitCost':%s,'occurredAt':'%s','returnOf':'%s'}]"
                        .formatted(
                                article.id,
                                units(fact.change()),
                                fact.reason(),
                                fact.cost() == null ? null : NaiveBooks.cost(fact.cost()),
                                fact.time(),
                                returnOf);
        if (random.nextInt(3) == 0) {
            revalue(kind, with(fact), true, movements);
        } else {
            attempt(
                    kind,
                    with(fact),
                    true,
                    () -> api.post("/api/stock-movements" + flagFor(fact), "{" + movements + "}"));
        }
    }

    private void reverse(Entry entry) {
        Fact original = entry.fact();
        boolean consumed = entry.change() > 0
                && article.entries.stream()
                        .skip(article.entries.indexOf(entry) + 1L)
                        .anyMatch(later -> (later.change() < 0 || later.atAverage())
                                && later.fact().undoes() == null
                                && !isReversed(later.fact()));
        List<Fact> facts = with(
                original.withCounted(null).withChange(entry.change()),
                fact(original.reason(), -entry.change()).withUndoes(original.number()));
        String id = idOf(original.number());
        attempt(
                "reversal",
                facts,
                entry.change() != 0 && original.undoes() == null && !isReversed(original) && !consumed,
                () -> api.post("/api/stock-history/" + id + "/reversal"));
    }

    private void correct(Entry entry) {
        Fact fact = entry.fact();
        boolean allowed = fact.moves() && fact.undoes() == null;
        String part = "'corrections':[{'entryId':'" + idOf(fact.number()) + "',%s}]";
        int choice = random.nextInt(5);
        if (choice == 0 || !allowed) {
            revalue(
                    "void",
                    article.facts.stream()
                            .map(each -> each.equals(fact) || Objects.equals(each.undoes(), fact.number())
                                    ? each.withVoided(true)
                                    : each)
                            .toList(),
                    allowed,
                    part.formatted("'void':true"));
            return;
        }
        Fact wanted;
        String field;
        if (choice == 1) {
            wanted = fact.withTime(anyTime());
            field = "'occurredAt':'" + wanted.time() + "'";
        } else if (fact.counted() != null) {
            wanted = fact.withCounted(some(20));
            field = "'counted':" + units(wanted.counted());
        } else if (choice == 2 && takesCost(fact)) {
            wanted = fact.withCost(anyCost());
            field = "'unitCost':" + NaiveBooks.cost(wanted.cost());
        } else if (choice == 3 && fact.returns() == null) {
            Fact other = fact.withReason(pick(fact.change() > 0 ? IN : OUT));
            wanted = takesCost(other) ? other : other.withCost(null);
            field = "'reason':'" + wanted.reason() + "'";
        } else {
            wanted = fact.withChange(Long.signum(fact.change()) * some(10));
            field = "'change':" + units(wanted.change());
        }
        revalue("correction", with(wanted), !isReversed(fact), part.formatted(field));
    }

    private void spreadLandedCost() {
        List<Fact> receipts = article.entries.stream()
                .map(Entry::fact)
                .filter(fact -> fact.isReceipt() && !isReversed(fact) && random.nextBoolean())
                .toList();
        boolean byValue = random.nextBoolean();
        ToLongFunction<Fact> basis = fact -> byValue ? NaiveReplay.atCost(fact, fact.change()) : fact.change();
        long whole = receipts.stream().mapToLong(basis).sum();
        if (whole == 0) {
            return;
        }
        long cents = random.nextLong(1, 9000);
        int sign = random.nextInt(3) == 0 ? -1 : 1;
        List<Fact> luckiest = receipts.stream()
                .sorted(Comparator.comparing(fact -> -(cents * basis.applyAsLong(fact) % whole)))
                .limit(cents
                        - receipts.stream()
                                .mapToLong(fact -> cents * basis.applyAsLong(fact) / whole)
                                .sum())
                .toList();
        revalue(
                "landed",
                with(receipts.stream()
                        .map(fact -> fact.withLanded(fact.landed()
                                + sign * (cents * basis.applyAsLong(fact) / whole + (luckiest.contains(fact) ? 1 : 0))))
                        .toArray(Fact[]::new)),
                true,
                "'landedCosts':[{'amount':%s,'by':'%s','entryIds':['%s']}]"
                        .formatted(
                                money(sign * cents),
                                byValue ? "VALUE" : "QUANTITY",
                                receipts.stream()
                                        .map(fact -> idOf(fact.number()))
                                        .collect(Collectors.joining("','"))));
    }

    private void revalue(String kind, List<Fact> facts, boolean allowed, String part) {
        List<Entry> before = article.entries;
        List<Reply> replies = new ArrayList<>();
        Supplier<Reply> request = () -> {
            replies.add(api.post("/api/revaluations", "{'note':'n'," + part + "}"));
            return replies.get(0);
        };
        if (attempt(kind, facts, allowed, request)) {
            replies.get(0)
                    .has("/effect/endingValue", money(NaiveBooks.cents(article.entries) - NaiveBooks.cents(before)));
            NaiveBooks.SIGNS.forEach((line, sign) -> replies.get(0)
                    .has(
                            "/effect/" + line + "Cost",
                            money(sign
                                    * (NaiveBooks.cents(NaiveBooks.inLine(line, article.entries))
                                            - NaiveBooks.cents(NaiveBooks.inLine(line, before))))));
        }
    }

    private boolean attempt(String kind, List<Fact> facts, boolean allowed, Supplier<Reply> request) {
        Optional<List<Entry>> result = allowed ? NaiveReplay.of(article, facts, article.fifo) : Optional.empty();
        seen.add(kind + (result.isPresent() ? "" : " refused"));
        if (result.isEmpty()) {
            String before = storedRows.get();
            request.get().is(409);
            assertThat(storedRows.get()).isEqualTo(before);
            return false;
        }
        Reply reply = request.get();
        assertThat(reply.status()).as(reply::body).isIn(200, 201);
        article.facts = result.get().stream()
                .map(entry -> entry.fact().withShown(entry.isListed()))
                .toList();
        article.entries = NaiveReplay.of(article, article.facts, article.fifo).orElseThrow();
        return true;
    }

    /** The article's facts, with these added or replaced. */
    private List<Fact> with(Fact... changed) {
        Map<Integer, Fact> byNumber = new HashMap<>();
        Stream.concat(article.facts.stream(), Stream.of(changed)).forEach(fact -> byNumber.put(fact.number(), fact));
        return List.copyOf(byNumber.values());
    }

    private Fact fact(String reason, long change) {
        return new Fact(numbers++, now, reason, change, null, article.price, 0, null, null, null, false, true, user);
    }

    /** Mostly one of the latest, where less is in the way. */
    private void withEntry(Predicate<Entry> fits, Consumer<Entry> step) {
        List<Entry> entries = NaiveBooks.of(article).stream().filter(fits).toList();
        if (!entries.isEmpty()) {
            step.accept(pick(
                    entries.subList(random.nextBoolean() ? 0 : Math.max(0, entries.size() - 2), entries.size())));
        }
    }

    private String idOf(int number) {
        return api.get("/api/stock-history/search?size=1000&sort=timestamp,asc&itemId=" + article.id)
                .rows("id")
                .get(NaiveBooks.of(article).stream()
                        .map(entry -> entry.fact().number())
                        .toList()
                        .indexOf(number));
    }

    private String flagFor(Fact fact) {
        return article.facts.stream()
                        .anyMatch(other -> other.moves() && other.time().isAfter(fact.time()))
                ? "?revalue=true"
                : "";
    }

    /** Now, in the past, or in the very instant of another fact. */
    private Instant anyTime() {
        return switch (article.facts.isEmpty() ? 0 : random.nextInt(4)) {
            case 0 -> now.minusMillis(random.nextLong(Duration.ofDays(9).toMillis()));
            case 1 -> pick(article.facts).time();
            default -> now;
        };
    }

    private boolean isReversed(Fact fact) {
        return NaiveBooks.isReversed(fact, article.facts);
    }

    private static boolean takesCost(Fact fact) {
        return fact.change() > 0 && fact.returns() == null && !fact.reason().equals("STOCK_COUNT");
    }

    private Long anyCost() {
        return random.nextLong(20_000_000);
    }

    private long some(int mostUnits) {
        return article.step * random.nextLong(1, mostUnits * 1000L / article.step + 1);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
