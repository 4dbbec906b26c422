package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaiveBooks.money;
import static com.smartsupplypro.analytics.NaiveBooks.units;

import com.smartsupplypro.analytics.NaiveBooks.Article;
import com.smartsupplypro.analytics.NaiveBooks.Entry;
import com.smartsupplypro.analytics.NaiveBooks.Fact;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.springframework.test.web.servlet.MockMvc;

/** A workshop that also closes and reopens its books, books costs late, writes stock down, gives its sales prices, and books and voids bills. Its naive books know no closing. */
final class RandomBookkeeping extends RandomWorkshop {
    private static final List<String> CUSTOMERS = List.of("Café", "Depot", "Hotel");

    LocalDate closedThrough;

    private final Map<String, List<Billed>> bills = new LinkedHashMap<>();
    private boolean late = true;
    private int billNumbers;

    private record Billed(Article article, int receipt, long quantity, long difference, long landed) {}

    RandomBookkeeping(Random random, MockMvc mvc, Supplier<String> storedRows) {
        super(random, mvc, storedRows);
    }

    @Override
    void step(List<Article> live) {
        late = random.nextInt(6) > 0;
        switch (random.nextInt(36)) {
            case 28, 29, 30, 31, 32 -> move("out", fact("SOLD", -some(3)));
            case 33, 34, 35 ->
                withEntry(entry -> entry.reason().equals("SOLD") && entry.fact().undoes() == null, this::correctSale);
            case 0, 1, 2 -> close();
            case 3, 4 -> writeDown();
            case 5, 6, 7, 8 -> bill();
            case 9 -> voidBill();
            case 10, 11, 12 -> spreadLandedCost();
            case 13, 14, 15, 16 -> move("in", fact("PURCHASE", some(15)));
            default -> super.step(live);
        }
    }

    @Override
    Fact sold(Fact fact) {
        return fact.withSalePrice(random.nextInt(fact.returns() == null ? 5 : 2) == 0 ? null : anyCost())
                .withCustomer(fact.returns() != null || random.nextBoolean() ? null : pick(CUSTOMERS));
    }

    private void correctSale(Entry entry) {
        Fact wanted = entry.fact().withSalePrice(anyCost()).withCustomer(pick(CUSTOMERS));
        revalue(
                "sale price",
                with(wanted),
                wanted.moves() && !isReversed(wanted),
                "'corrections':[{'entryId':'%s','salePrice':%s,'customer':'%s'}]"
                        .formatted(idOf(wanted.number()), NaiveBooks.cost(wanted.salePrice()), wanted.customer()));
    }

    @Override
    String lateFlag() {
        return "?late=" + late;
    }

    @Override
    boolean permits(String kind, Map<Article, List<Entry>> result) {
        boolean mayRevalue = late && !kind.equals("costing");
        return result.entrySet().stream()
                        .allMatch(own ->
                                closedOf(own.getKey().entries, mayRevalue).equals(closedOf(own.getValue(), mayRevalue)))
                && bills.values().stream()
                        .flatMap(List::stream)
                        .allMatch(billed -> staysBillable(billed, result.get(billed.article())));
    }

    /** Each receipt that is neither returned nor billed whole, as its article, quantity and value. */
    List<String> unbilled() {
        return books.entries().stream()
                .filter(entry -> unbilledOf(entry) != 0)
                .map(entry -> entry.article().id + " " + units(unbilledOf(entry)) + " "
                        + money(NaiveReplay.atCost(entry.fact(), unbilledOf(entry))))
                .toList();
    }

    boolean isClosed(Instant time) {
        return closedThrough != null
                && !LocalDate.ofInstant(time, ZoneOffset.UTC).isAfter(closedThrough);
    }

    private List<String> closedOf(List<Entry> entries, boolean withoutCosts) {
        return entries.stream()
                .filter(entry -> isClosed(entry.time()))
                .map(entry -> {
                    Fact fact = entry.fact();
                    List<Object> costs = withoutCosts
                            ? List.of()
                            : List.of(entry.cents(), fact.unitCost(), fact.landed(), fact.billed());
                    return List.of(fact.number(), fact.time(), fact.reason(), entry.change(), fact.voided(), costs)
                            .toString();
                })
                .toList();
    }

    private boolean staysBillable(Billed billed, List<Entry> after) {
        Fact was = find(billed.article().entries, billed.receipt());
        Fact fact = find(after, billed.receipt());
        return !fact.voided()
                && fact.reason().equals("PURCHASE")
                && fact.unitCost() == was.unitCost()
                && fact.change() >= billedOf(billed.receipt())
                && !NaiveBooks.isReversed(fact, after.stream().map(Entry::fact).toList());
    }

    private void close() {
        LocalDate yesterday = LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(1);
        LocalDate wanted = switch (random.nextInt(8)) {
            case 0 -> null;
            case 1, 2 -> yesterday.minusDays(random.nextInt(4, 14));
            default -> yesterday.minusDays(random.nextInt(3));
        };
        seen.add(closedThrough != null && (wanted == null || wanted.isBefore(closedThrough)) ? "reopening" : "closing");
        api.put("/api/books", Collections.singletonMap("closedThrough", wanted)).is(200);
        closedThrough = wanted;
    }

    private void writeDown() {
        Fact fact = fact("WRITE_DOWN", 0).withTime(anyTime()).withCost(anyCost());
        attempt(
                "write-down",
                with(fact),
                true,
                () -> api.post(
                        "/api/write-downs" + flagFor(fact),
                        "{'note':'n','occurredAt':'%s','lines':[{'itemId':'%s','unitValue':%s}]}"
                                .formatted(fact.time(), article.id, NaiveBooks.cost(fact.cost()))));
    }

    private void bill() {
        List<Entry> open = books.entries().stream()
                .filter(entry -> livesOnIn(entry.article()) == article
                        && entry.article().supplier.equals(article.supplier)
                        && unbilledOf(entry) > 0)
                .toList();
        long quantity = random.nextBoolean()
                ? some(6)
                : Math.max(
                        article.step, open.stream().mapToLong(this::unbilledOf).sum());
        long amount = random.nextLong(1, 2 * quantity + 2);
        long freight = random.nextBoolean() ? 0 : random.nextLong(1, 3000);
        Map<Fact, Long> taken = new LinkedHashMap<>();
        long missing = quantity;
        for (Entry receipt : open) {
            if (missing > 0) {
                taken.put(receipt.fact(), Math.min(missing, unbilledOf(receipt)));
                missing -= taken.get(receipt.fact());
            }
        }
        List<Billed> matches = new ArrayList<>();
        if (missing == 0) {
            Map<Fact, Long> amounts = NaiveReplay.spread(amount, List.copyOf(taken.keySet()), taken::get);
            Map<Fact, Long> landed = NaiveReplay.spread(freight, List.copyOf(taken.keySet()), amounts::get);
            for (Entry receipt : open.subList(0, taken.size())) {
                Fact fact = receipt.fact();
                long before = billedOf(fact.number());
                long cost = NaiveReplay.atCost(fact, before + taken.get(fact)) - NaiveReplay.atCost(fact, before);
                matches.add(new Billed(
                        receipt.article(), fact.number(), taken.get(fact), amounts.get(fact) - cost, landed.get(fact)));
            }
        }
        String id = api.post(
                        "/api/bills",
                        "{'supplierId':'%s','number':'%s','date':'%s','lines':[{'itemId':'%s','quantity':%s,'amount':%s}],'charges':[{'description':'Freight','amount':%s,'landed':true}]}"
                                .formatted(
                                        article.supplier,
                                        billNumbers++,
                                        LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(random.nextInt(9)),
                                        article.id,
                                        units(quantity),
                                        money(amount),
                                        money(freight)))
                .is(201)
                .id();
        boolean reachesClosed = taken.keySet().stream().anyMatch(fact -> isClosed(fact.time()));
        if (attempt(
                reachesClosed ? "late bill" : "bill",
                withBilled(matches, 1),
                missing == 0,
                () -> api.post("/api/bills/" + id + "/book" + lateFlag()))) {
            bills.put(id, matches);
        }
    }

    private void voidBill() {
        if (!bills.isEmpty()) {
            String id = pick(List.copyOf(bills.keySet()));
            if (attempt(
                    "voided bill",
                    withBilled(bills.get(id), -1),
                    true,
                    () -> api.post("/api/bills/" + id + "/void" + lateFlag()))) {
                bills.remove(id);
            }
        }
    }

    private Map<Article, List<Fact>> withBilled(List<Billed> matches, int sign) {
        Map<Article, List<Fact>> changed = new HashMap<>();
        matches.forEach(match -> changed.computeIfAbsent(match.article(), each -> new ArrayList<>(each.facts))
                .replaceAll(fact -> fact.number() == match.receipt()
                        ? fact.withBilled(fact.billed() + sign * match.difference())
                                .withLanded(fact.landed() + sign * match.landed())
                        : fact));
        return changed;
    }

    private long unbilledOf(Entry entry) {
        Fact fact = entry.fact();
        List<Fact> facts = entry.article().facts;
        if (!fact.isReceipt() || !fact.reason().equals("PURCHASE") || NaiveBooks.isReversed(fact, facts)) {
            return 0;
        }
        return entry.change()
                - billedOf(fact.number())
                + facts.stream()
                        .filter(back -> Objects.equals(back.returns(), fact.number())
                                && !back.voided()
                                && !NaiveBooks.isReversed(back, facts))
                        .mapToLong(Fact::change)
                        .sum();
    }

    private long billedOf(int receipt) {
        return bills.values().stream()
                .flatMap(List::stream)
                .filter(billed -> billed.receipt() == receipt)
                .mapToLong(Billed::quantity)
                .sum();
    }

    private static Article livesOnIn(Article article) {
        return article.survivor == null ? article : livesOnIn(article.survivor);
    }

    private static Fact find(List<Entry> entries, int number) {
        return entries.stream()
                .map(Entry::fact)
                .filter(fact -> fact.number() == number)
                .findFirst()
                .orElseThrow();
    }
}
