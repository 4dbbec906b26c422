package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.money;
import static com.smartsupplypro.analytics.NaiveBooks.units;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import com.smartsupplypro.analytics.NaiveBooks.Role;
import com.smartsupplypro.support.Reply;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.test.web.servlet.MockMvc;

/** A business that also makes any of its articles out of any others, corrects those builds, and merges articles. */
class RandomWorkshop extends RandomBusiness {
    private final Map<Integer, String> buildIds = new HashMap<>();

    RandomWorkshop(Random random, MockMvc mvc, Supplier<String> storedRows) {
        super(random, mvc, storedRows);
    }

    @Override
    void step(List<Article> live) {
        switch (random.nextInt(20)) {
            case 0, 1, 2, 3, 4 -> build(live);
            case 5, 6 -> withEntry(entry -> entry.reason().startsWith("BUILD"), this::correctBuild);
            case 7, 8 -> withEntry(entry -> entry.fact().role() != null, this::resize);
            case 9 -> merge(pick(live));
            default -> super.step(live);
        }
    }

    private void build(List<Article> live) {
        List<Article> fullestFirst = new ArrayList<>(live);
        Collections.shuffle(fullestFirst, random);
        fullestFirst.sort(Comparator.comparing(each -> NaiveBooks.quantity(each.entries) == 0));
        int inputs = random.nextInt(1, 3);
        boolean shared = random.nextBoolean();
        Instant time = anyTime();
        long extra = random.nextBoolean() ? 0 : random.nextLong(3000);
        Map<Article, List<Fact>> changed = new HashMap<>();
        List<String> lines = new ArrayList<>();
        int number = -1;
        for (int i = 0, outputs = random.nextInt(1, 4); i < inputs + outputs; i++) {
            boolean output = i >= inputs;
            article = output ? pick(fullestFirst.subList(inputs, live.size())) : fullestFirst.get(i);
            Fact fact = fact(output ? "BUILD_OUTPUT" : "BUILD_INPUT", output ? some(9) : -some(3))
                    .withTime(time);
            number = i == 0 ? fact.number() : number;
            Long share = output && shared ? Long.valueOf(random.nextLong(i == inputs ? 1 : 0, 5)) : null;
            changed.computeIfAbsent(article, each -> new ArrayList<>(each.facts))
                    .add(fact.withRole(new Role(number, output, share, extra)));
            lines.add("{'itemId':'%s','quantity':%s%s}"
                    .formatted(article.id, units(Math.abs(fact.change())), output ? ",'share':" + share : ""));
        }
        boolean backdated = changed.keySet().stream()
                .flatMap(each -> each.facts.stream())
                .anyMatch(fact -> fact.moves() && fact.time().isAfter(time));
        int build = number;
        attempt(backdated ? "backdated build" : "build", changed, true, () -> {
            Reply reply = api.post(
                    "/api/builds?revalue=" + backdated,
                    "{'inputs':%s,'outputs':%s,'extraCost':%s,'occurredAt':'%s'}"
                            .formatted(
                                    lines.subList(0, inputs), lines.subList(inputs, lines.size()), money(extra), time));
            buildIds.put(build, reply.json().path("id").asString(""));
            return reply;
        });
    }

    private void correctBuild(Entry entry) {
        Instant time = anyTime();
        long extra = random.nextLong(3000);
        switch (random.nextInt(3)) {
            case 0 -> correctBuild(entry.fact(), "voided build", "'void':true", fact -> fact.withVoided(true));
            case 1 ->
                correctBuild(entry.fact(), "moved build", "'occurredAt':'" + time + "'", fact -> fact.withTime(time));
            default ->
                correctBuild(
                        entry.fact(),
                        "extra cost",
                        "'extraCost':" + money(extra),
                        fact -> fact.withRole(fact.role().withExtraCents(extra)));
        }
    }

    private void correctBuild(Fact part, String kind, String field, UnaryOperator<Fact> change) {
        int build = part.role().build();
        revalue(
                kind,
                articles().stream()
                        .collect(Collectors.toMap(
                                each -> each,
                                each -> each.facts.stream()
                                        .map(fact -> fact.role() != null
                                                        && fact.role().build() == build
                                                ? change.apply(fact)
                                                : fact)
                                        .toList())),
                !part.voided(),
                "'corrections':[{'buildId':'%s',%s}]".formatted(buildIds.get(build), field));
    }

    private void resize(Entry entry) {
        Fact wanted = entry.fact()
                .withChange(Long.signum(entry.fact().change())
                        * some(entry.fact().role().output() ? 12 : 3));
        revalue(
                "resized build",
                with(wanted),
                !wanted.voided() && !wanted.reason().equals("MERGED"),
                "'corrections':[{'entryId':'%s','change':%s}]"
                        .formatted(idOf(wanted.number()), units(wanted.change())));
    }

    /** Each layer moves by itself. */
    private void merge(Article duplicate) {
        if (duplicate == article) {
            return;
        }
        List<Fact> leaving = new ArrayList<>(duplicate.facts);
        List<Fact> arriving = new ArrayList<>(article.facts);
        Stream<Long> portions = duplicate.fifo
                ? NaiveReplay.layers(duplicate.entries).values().stream().map(layer -> layer[0])
                : Stream.of(NaiveBooks.quantity(duplicate.entries));
        portions.filter(quantity -> quantity > 0).forEachOrdered(quantity -> {
            Fact out = fact("MERGED", -quantity);
            leaving.add(out.withRole(new Role(out.number(), false, null, 0)));
            arriving.add(fact("MERGED", quantity).withRole(new Role(out.number(), true, null, 0)));
        });
        duplicate.deleted = attempt(
                "merge",
                Map.of(duplicate, leaving, article, arriving),
                true,
                () -> api.post("/api/inventory/" + article.id + "/merge", "{'fromId':'" + duplicate.id + "'}"));
        duplicate.survivor = duplicate.deleted ? article : null;
        article.step = Math.min(article.step, duplicate.step);
    }
}
