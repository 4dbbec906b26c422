package com.smartsupplypro.analytics;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;

/** Values the facts of all articles from the first on, and looks through all earlier entries for each. */
@RequiredArgsConstructor
final class NaiveReplay {
    private final Article article;
    private final boolean fifo;
    private final Collection<NaiveReplay> all;
    private final List<Fact> facts;
    private final List<Entry> done = new ArrayList<>();

    /** Empty if the history is impossible. */
    static Optional<Map<Article, List<Entry>>> of(Map<Article, List<Fact>> facts) {
        Map<Article, NaiveReplay> replays = new HashMap<>();
        facts.forEach(
                (article, own) -> replays.put(article, new NaiveReplay(article, article.fifo, replays.values(), own)));
        boolean sound = facts.values().stream().allMatch(own -> own.stream().allMatch(fact -> isAllowed(fact, own)))
                && replays.values().stream()
                        .flatMap(replay -> replay.facts.stream().map(fact -> Map.entry(fact, replay)))
                        .sorted(Map.Entry.comparingByKey(NaiveBooks.IN_ORDER))
                        .toList()
                        .stream()
                        .allMatch(step -> step.getValue().book(step.getKey()))
                && replays.values().stream()
                        .noneMatch(replay -> replay.article.deleted && NaiveBooks.quantity(replay.done) != 0);
        return sound
                ? Optional.of(replays.values().stream()
                        .collect(Collectors.toMap(replay -> replay.article, replay -> replay.done)))
                : Optional.empty();
    }

    /** Whole cents by weight. Those that are left go to the largest remainders, the earlier one first. */
    static Map<Fact, Long> spread(long cents, List<Fact> among, ToLongFunction<Fact> weight) {
        long whole = among.stream().mapToLong(weight).sum();
        Map<Fact, Long> shares = new HashMap<>();
        among.forEach(fact -> shares.put(fact, cents * weight.applyAsLong(fact) / whole));
        among.stream()
                .sorted(Comparator.comparing(fact -> -(cents * weight.applyAsLong(fact) % whole)))
                .limit(cents
                        - shares.values().stream().mapToLong(share -> share).sum())
                .forEach(fact -> shares.merge(fact, 1L, Long::sum));
        return shares;
    }

    /** What is left of each layer, oldest first. */
    static Map<Integer, long[]> layers(List<Entry> entries) {
        Map<Integer, long[]> layers = new LinkedHashMap<>();
        entries.forEach(entry -> entry.layers()
                .forEach((number, change) ->
                        layers.merge(number, change, (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]})));
        return layers;
    }

    static long rounded(long dividend, long divisor) {
        return BigDecimal.valueOf(dividend)
                .divide(BigDecimal.valueOf(divisor), 0, RoundingMode.HALF_UP)
                .longValue();
    }

    static long atCost(Fact fact, long change) {
        return rounded(fact.unitCost() * change, 10_000_000);
    }

    private static boolean isAllowed(Fact fact, List<Fact> facts) {
        List<Fact> returns = facts.stream()
                .filter(other -> Objects.equals(other.returns(), fact.number())
                        && !other.voided()
                        && !NaiveBooks.isReversed(other, facts))
                .toList();
        return (fact.landed() == 0 || (fact.isReceipt() && !NaiveBooks.isReversed(fact, facts)))
                && Math.abs(returns.stream().mapToLong(Fact::change).sum()) <= Math.abs(fact.change())
                && returns.stream()
                        .allMatch(back -> !fact.voided()
                                && !NaiveBooks.isReversed(fact, facts)
                                && fact.reason().equals(back.change() > 0 ? "SOLD" : "PURCHASE")
                                && NaiveBooks.IN_ORDER.compare(fact, back) < 0);
    }

    private boolean book(Fact fact) {
        long onHand = NaiveBooks.quantity(done);
        long change = fact.voided() ? 0 : fact.counted() == null ? fact.change() : fact.counted() - onHand;
        if (onHand + change < 0) {
            return false;
        }
        Map<Integer, long[]> layers = new LinkedHashMap<>();
        boolean atAverage = change > 0
                && onHand > 0
                && fact.cost() == null
                && fact.returns() == null
                && fact.undoes() == null
                && List.of("STOCK_COUNT", "RETURNED_BY_CUSTOMER").contains(fact.reason());
        long cents = 0;
        if (fact.reason().equals("WRITE_DOWN") && !fact.voided()) {
            (fifo ? layers(done) : Map.of(0, new long[] {onHand, NaiveBooks.cents(done)}))
                    .forEach((number, held) ->
                            layers.put(number, new long[] {0, Math.min(0, atCost(fact, held[0]) - held[1])}));
            cents = layers.values().stream().mapToLong(cut -> cut[1]).sum();
            layers.keySet().removeIf(number -> !fifo);
        } else if (change != 0 && fact.undoes() != null) {
            Entry original = find(fact.undoes()).orElseThrow();
            cents = -original.cents();
            original.layers().forEach((number, moved) -> layers.put(number, new long[] {-moved[0], -moved[1]}));
        } else if (change < 0 && fifo) {
            cents = -takeLayers(fact, -change, layers);
        } else if (change < 0 || atAverage) {
            cents = rounded(NaiveBooks.cents(done) * change, onHand);
        } else if (change > 0 && fact.role() != null) {
            cents = shareOfBuild(fact);
        } else if (change > 0) {
            cents = find(fact.returns())
                            .filter(sale -> sale.change() != 0)
                            .map(sale -> ofSale(sale, change))
                            .orElse(atCost(fact, change))
                    + fact.landed()
                    + fact.billed();
        }
        if (fifo && change > 0 && fact.undoes() == null) {
            layers.put(fact.number(), new long[] {change, cents});
        }
        done.add(new Entry(article, fact, change, cents, atAverage, layers));
        return (change <= 0 || cents >= 0)
                && isPossible(new long[] {onHand + change, NaiveBooks.cents(done)})
                && layers(done).values().stream().allMatch(NaiveReplay::isPossible);
    }

    private long shareOfBuild(Fact output) {
        Predicate<Fact> ofBuild = fact ->
                fact.role() != null && fact.role().build() == output.role().build();
        long used = all.stream()
                .flatMap(replay -> replay.done.stream())
                .filter(entry ->
                        ofBuild.test(entry.fact()) && !entry.fact().role().output())
                .mapToLong(Entry::cents)
                .sum();
        List<Fact> outputs = all.stream()
                .flatMap(replay -> replay.facts.stream())
                .filter(fact -> ofBuild.test(fact) && fact.role().output())
                .sorted(NaiveBooks.IN_ORDER)
                .toList();
        return spread(
                        output.role().extraCents() - used,
                        outputs,
                        fact -> Objects.requireNonNullElse(fact.role().share(), fact.change()))
                .get(output);
    }

    private long takeLayers(Fact fact, long wanted, Map<Integer, long[]> taken) {
        Map<Integer, long[]> open = layers(done);
        long missing = wanted;
        long cents = 0;
        for (Integer number : Stream.concat(Stream.ofNullable(fact.returns()), open.keySet().stream())
                .distinct()
                .filter(open::containsKey)
                .toList()) {
            long units = Math.min(missing, open.get(number)[0]);
            if (units > 0) {
                long worth = rounded(open.get(number)[1] * units, open.get(number)[0]);
                taken.put(number, new long[] {-units, -worth});
                missing -= units;
                cents += worth;
            }
        }
        return cents;
    }

    private long ofSale(Entry sale, long units) {
        List<Entry> rest = done.stream()
                .filter(entry -> entry.equals(sale)
                        || returns(entry, sale)
                        || find(entry.fact().undoes())
                                .filter(original -> returns(original, sale))
                                .isPresent())
                .toList();
        List<Entry> basis = -NaiveBooks.quantity(rest) >= units ? rest : List.of(sale);
        return Math.max(0, rounded(NaiveBooks.cents(basis) * units, NaiveBooks.quantity(basis)));
    }

    private static boolean returns(Entry entry, Entry sale) {
        return Objects.equals(entry.fact().returns(), sale.fact().number());
    }

    private Optional<Entry> find(Integer number) {
        return done.stream()
                .filter(entry -> Objects.equals(number, entry.fact().number()))
                .findFirst();
    }

    private static boolean isPossible(long[] holding) {
        return holding[0] >= 0 && holding[1] >= 0 && (holding[0] > 0 || holding[1] == 0);
    }
}
