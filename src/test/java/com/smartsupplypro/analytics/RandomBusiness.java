package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.money;
import static com.smartsupplypro.analytics.NaiveBooks.units;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import com.smartsupplypro.support.Api;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.test.web.servlet.MockMvc;

/** Chooses random things to do, each as a request and as the facts that it should leave. */
class RandomBusiness extends Steps {
    private static final List<String> IN =
            List.of("PURCHASE", "PURCHASE", "PURCHASE", "RETURNED_BY_CUSTOMER", "MANUAL_UPDATE", "STOCK_COUNT");
    private static final List<String> OUT =
            List.of("SOLD", "SOLD", "SOLD", "SOLD", "SCRAPPED", "LOST", "RETURNED_TO_SUPPLIER", "MANUAL_UPDATE");

    final NaiveBooks books = new NaiveBooks();
    final List<String> suppliers;

    private final MockMvc mvc;

    RandomBusiness(Random random, MockMvc mvc, Supplier<String> storedRows) {
        super(random, storedRows);
        this.mvc = mvc;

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
        step(live);
    }

    @Override
    List<Article> articles() {
        return books.articles;
    }

    void step(List<Article> live) {
        switch (random.nextInt(22)) {
            case 0 -> reprice();
            case 1, 2 -> count();
            case 3, 4 -> withEntry(entry -> true, this::reverse);
            case 5, 6, 7, 8 -> withEntry(entry -> entry.fact().role() == null, this::correct);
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
                "category",
                article.step == 1 ? "Bulk" : "Pieces",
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

    /** With a price and a customer, in a business that gives them. */
    Fact sold(Fact fact) {
        return fact;
    }

    void move(String kind, Fact plain) {
        Fact fact =
                sold(plain).withTime(anyTime()).withCost(takesCost(plain) && random.nextInt(3) > 0 ? anyCost() : null);
        String returnOf = fact.returns() == null ? "" : idOf(fact.returns());
        String movements =
                "'movements':[{'itemId':'%s','change':%s,'reason':'%s','unitCost':%s,'occurredAt':'%s','returnOf':'%s','salePrice':%s,'customer':'%s'}]"
                        .formatted(
                                article.id,
                                units(fact.change()),
                                fact.reason(),
                                fact.cost() == null ? null : NaiveBooks.cost(fact.cost()),
                                fact.time(),
                                returnOf,
                                fact.salePrice() == null ? null : NaiveBooks.cost(fact.salePrice()),
                                Objects.toString(fact.customer(), ""));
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
                        .anyMatch(later -> (later.change() < 0
                                        || later.atAverage()
                                        || (later.reason().equals("WRITE_DOWN")
                                                && later.fact().moves()))
                                && later.fact().undoes() == null
                                && !isReversed(later.fact()));
        List<Fact> facts = with(
                original.withCounted(null).withChange(entry.change()),
                fact(original.reason(), -entry.change()).withUndoes(original.number()));
        String id = idOf(original.number());
        attempt(
                "reversal",
                facts,
                entry.change() != 0
                        && original.undoes() == null
                        && original.role() == null
                        && !isReversed(original)
                        && !consumed,
                () -> api.post("/api/stock-history/" + id + "/reversal"));
    }

    private void correct(Entry entry) {
        Fact fact = entry.fact();
        boolean allowed = fact.moves() && fact.undoes() == null;
        String part = "'corrections':[{'entryId':'" + idOf(fact.number()) + "',%s}]";
        int choice = random.nextInt(5);
        if (choice == 0 || !allowed || fact.reason().equals("WRITE_DOWN")) {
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

    void spreadLandedCost() {
        List<Fact> receipts = article.entries.stream()
                .map(Entry::fact)
                .filter(fact -> fact.isReceipt() && !isReversed(fact) && random.nextBoolean())
                .toList();
        boolean byValue = random.nextBoolean();
        ToLongFunction<Fact> basis =
                fact -> byValue ? Math.max(0, NaiveReplay.atCost(fact, fact.change()) + fact.billed()) : fact.change();
        long whole = receipts.stream().mapToLong(basis).sum();
        if (whole == 0) {
            return;
        }
        long cents = random.nextLong(1, 9000);
        int sign = random.nextInt(3) == 0 ? -1 : 1;
        Map<Fact, Long> shares = NaiveReplay.spread(cents, receipts, basis);
        revalue(
                "landed",
                with(receipts.stream()
                        .map(fact -> fact.withLanded(fact.landed() + sign * shares.get(fact)))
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
}
