package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.money;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;

/** Takes a step in the product and in the naive books, and insists that both accept it or both refuse it. */
@RequiredArgsConstructor
abstract class Steps {
    /** Each kind of step, with whether it was accepted. */
    final Set<String> seen = new TreeSet<>();

    final Random random;
    private final Supplier<String> storedRows;
    Api api;
    String user;
    Instant now;
    Article article;
    private int numbers;

    /** Those whose values may depend on each other. */
    List<Article> articles() {
        return List.of(article);
    }

    String lateFlag() {
        return "";
    }

    /** What else must hold of a step's result. */
    boolean permits(String kind, Map<Article, List<Entry>> result) {
        return true;
    }

    void revalue(String kind, List<Fact> facts, boolean allowed, String part) {
        revalue(kind, Map.of(article, facts), allowed, part);
    }

    void revalue(String kind, Map<Article, List<Fact>> facts, boolean allowed, String part) {
        List<Entry> before = allEntries();
        List<Reply> replies = new ArrayList<>();
        Supplier<Reply> request = () -> {
            replies.add(api.post("/api/revaluations" + lateFlag(), "{'note':'n'," + part + "}"));
            return replies.get(0);
        };
        if (attempt(kind, facts, allowed, request)) {
            replies.get(0).has("/effect/endingValue", money(NaiveBooks.cents(allEntries()) - NaiveBooks.cents(before)));
            NaiveBooks.SIGNS.forEach((line, sign) -> replies.get(0)
                    .has(
                            "/effect/" + line + "Cost",
                            money(sign
                                    * (NaiveBooks.cents(NaiveBooks.inLine(line, allEntries()))
                                            - NaiveBooks.cents(NaiveBooks.inLine(line, before))))));
        }
    }

    boolean attempt(String kind, List<Fact> facts, boolean allowed, Supplier<Reply> request) {
        return attempt(kind, Map.of(article, facts), allowed, request);
    }

    boolean attempt(String kind, Map<Article, List<Fact>> changed, boolean allowed, Supplier<Reply> request) {
        Optional<Map<Article, List<Entry>>> result =
                allowed ? replay(changed).filter(entries -> permits(kind, entries)) : Optional.empty();
        seen.add(kind + (result.isPresent() ? "" : " refused"));
        if (result.isEmpty()) {
            String before = storedRows.get();
            request.get().is(409);
            assertThat(storedRows.get()).isEqualTo(before);
            return false;
        }
        Reply reply = request.get();
        assertThat(reply.status()).as(reply::body).isIn(200, 201);
        result.get()
                .forEach((each, entries) -> each.facts = entries.stream()
                        .map(entry -> entry.fact().withShown(entry.isListed()))
                        .toList());
        replay(Map.of()).orElseThrow().forEach((each, entries) -> each.entries = entries);
        return true;
    }

    private Optional<Map<Article, List<Entry>>> replay(Map<Article, List<Fact>> changed) {
        return NaiveReplay.of(articles().stream()
                .collect(Collectors.toMap(each -> each, each -> changed.getOrDefault(each, each.facts))));
    }

    List<Entry> allEntries() {
        return articles().stream().flatMap(each -> each.entries.stream()).toList();
    }

    /** The article's facts, with these added or replaced. */
    List<Fact> with(Fact... changed) {
        Map<Integer, Fact> byNumber = new HashMap<>();
        Stream.concat(article.facts.stream(), Stream.of(changed)).forEach(fact -> byNumber.put(fact.number(), fact));
        return List.copyOf(byNumber.values());
    }

    Fact fact(String reason, long change) {
        return new Fact(
                numbers++,
                now,
                reason,
                change,
                null,
                article.price,
                0,
                null,
                null,
                null,
                false,
                true,
                user,
                null,
                0,
                null,
                null);
    }

    /** Mostly one of the latest, where less is in the way. */
    void withEntry(Predicate<Entry> fits, Consumer<Entry> step) {
        List<Entry> entries = NaiveBooks.of(article).stream().filter(fits).toList();
        if (!entries.isEmpty()) {
            step.accept(pick(
                    entries.subList(random.nextBoolean() ? 0 : Math.max(0, entries.size() - 2), entries.size())));
        }
    }

    String idOf(int number) {
        return api.get("/api/stock-history/search?late=false&size=1000&sort=timestamp,asc&itemId=" + article.id)
                .rows("id")
                .get(NaiveBooks.of(article).stream()
                        .map(entry -> entry.fact().number())
                        .toList()
                        .indexOf(number));
    }

    String flagFor(Fact fact) {
        return article.facts.stream()
                        .anyMatch(other -> other.moves() && other.time().isAfter(fact.time()))
                ? "?revalue=true"
                : "";
    }

    /** Now, in the past, or in the very instant of another fact. */
    Instant anyTime() {
        return switch (article.facts.isEmpty() ? 0 : random.nextInt(4)) {
            case 0 -> now.minusMillis(random.nextLong(Duration.ofDays(9).toMillis()));
            case 1 -> pick(article.facts).time();
            default -> now;
        };
    }

    boolean isReversed(Fact fact) {
        return NaiveBooks.isReversed(fact, article.facts);
    }

    static boolean takesCost(Fact fact) {
        return fact.change() > 0 && fact.returns() == null && !fact.reason().equals("STOCK_COUNT");
    }

    Long anyCost() {
        return random.nextLong(20_000_000);
    }

    long some(int mostUnits) {
        return article.step * random.nextLong(1, mostUnits * 1000L / article.step + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
