package com.smartsupplypro.analytics;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.springframework.test.web.servlet.MockMvc;

/** Does the same random things to the product and to the naive books, and insists that they agree on each. */
final class RandomBusiness {
    private static final List<String> IN = List.of("PURCHASE", "PURCHASE", "RETURNED_BY_CUSTOMER", "MANUAL_UPDATE");
    private static final List<String> OUT = List.of(
            "SOLD",
            "SOLD",
            "SCRAPPED",
            "DESTROYED",
            "DAMAGED",
            "EXPIRED",
            "LOST",
            "RETURNED_TO_SUPPLIER",
            "MANUAL_UPDATE");

    final NaiveBooks books = new NaiveBooks();
    final List<String> suppliers;
    private final Random random;
    private final MockMvc mvc;
    private Api api;
    private String user;
    private Instant now;

    RandomBusiness(Random random, MockMvc mvc) {
        this.random = random;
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
                books.articles.stream().filter(article -> !article.deleted).toList();
        if (live.size() < 6) {
            create();
            return;
        }
        Article article = pick(live);
        int onHand = (int) NaiveBooks.quantity(books.of(article));
        switch (random.nextInt(12)) {
            case 0 -> reprice(article);
            case 1 -> count(article, random.nextInt(20) - onHand);
            case 2, 3 -> reverse();
            case 4 ->
                article.deleted = api.delete("/api/inventory/" + article.id)
                                .is(onHand == 0 ? 204 : 409)
                                .status()
                        == 204;
            case 5, 6, 7 ->
                move(
                        article,
                        1 + random.nextInt(15),
                        pick(IN),
                        random.nextBoolean() ? Long.valueOf(random.nextInt(200_000)) : null);
            default -> {
                if (onHand > 0) {
                    move(article, random.nextInt(3) == 0 ? -onHand : -1 - random.nextInt(onHand), pick(OUT), null);
                }
            }
        }
    }

    private void create() {
        Article article = new Article();
        article.name = "Item " + (100 + books.articles.size());
        article.supplier = pick(suppliers);
        article.priceCents = random.nextLong(1, 2000);
        article.id = api.post(
                        "/api/inventory",
                        Map.of(
                                "name",
                                article.name,
                                "supplierId",
                                article.supplier,
                                "price",
                                NaiveBooks.money(article.priceCents),
                                "minimumQuantity",
                                8))
                .is(201)
                .id();
        books.articles.add(article);
    }

    private void reprice(Article article) {
        article.priceCents += random.nextLong(1, 50);
        api.patch("/api/inventory/" + article.id + "/price?price=" + NaiveBooks.money(article.priceCents))
                .is(200);
        books.entries.add(new Entry(
                api.get("/api/stock-history/item/" + article.id).text("/0/id"),
                article,
                now,
                "PRICE_CHANGE",
                0,
                0,
                BigDecimal.valueOf(article.priceCents, 2),
                user,
                null));
    }

    private void count(Article article, int difference) {
        Reply reply = api.post(
                        "/api/stock-counts",
                        "{'counts':[{'itemId':'%s','counted':%s}]}"
                                .formatted(article.id, NaiveBooks.quantity(books.of(article)) + difference))
                .is(201);
        if (difference != 0) {
            record(
                    reply,
                    new Entry(
                            reply.text("/0/id"),
                            article,
                            now,
                            "STOCK_COUNT",
                            difference,
                            books.value(article, "STOCK_COUNT", difference, null),
                            null,
                            user,
                            null));
        }
    }

    private void move(Article article, int change, String reason, Long cost) {
        Instant earliest = books.of(article).stream()
                .filter(entry -> entry.change() != 0)
                .map(Entry::time)
                .max(Comparator.naturalOrder())
                .orElse(now.minus(Duration.ofDays(3)));
        Instant time = earliest.plusMillis(
                random.nextLong(Duration.between(earliest, now).toMillis() + 1));
        BigDecimal unitCost = cost == null ? null : BigDecimal.valueOf(cost, 4);
        Reply reply = api.book("{'itemId':'%s','change':%s,'reason':'%s','unitCost':%s,'occurredAt':'%s'}"
                        .formatted(article.id, change, reason, unitCost, time))
                .is(201);
        BigDecimal price = change < 0 || reason.equals("RETURNED_BY_CUSTOMER")
                ? null
                : Objects.requireNonNullElse(unitCost, BigDecimal.valueOf(article.priceCents, 2));
        record(
                reply,
                new Entry(
                        reply.text("/0/id"),
                        article,
                        time,
                        reason,
                        change,
                        books.value(article, reason, change, cost),
                        price,
                        user,
                        null));
    }

    private void reverse() {
        if (!books.entries.isEmpty()) {
            Entry original = pick(books.entries.subList(Math.max(0, books.entries.size() - 25), books.entries.size()));
            Reply reply = api.post("/api/stock-history/" + original.id() + "/reversal")
                    .is(books.mayReverse(original) ? 201 : 409);
            if (reply.status() == 201) {
                books.entries.add(new Entry(
                        reply.id(),
                        original.article(),
                        now,
                        original.reason(),
                        -original.change(),
                        -original.cents(),
                        null,
                        user,
                        original));
            }
        }
    }

    private void record(Reply reply, Entry expected) {
        if (reply.text("/0/unitCost").equals("null") && NaiveBooks.quantity(books.of(expected.article())) > 0) {
            books.atAverage.add(expected.id());
        }
        books.entries.add(expected);
        reply.has("/0/value", NaiveBooks.money(expected.cents()))
                .has("/0/quantityAfter", NaiveBooks.quantity(books.of(expected.article())));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
