package com.smartsupplypro.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares every place, allocation and value with a naive model after each step. {@code -Dseeds=100} runs more of them. */
class PlacesModelTest extends IntegrationTest {
    private static final Instant START = Instant.parse("2026-03-05T00:00:00Z");

    @Test
    void placesAddUpAreNeverNegativeAndChangeNoValue() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            emptyStore();
            Random random = new Random(Objects.hash(seed, System.getProperty("database")));
            List<String> locations = List.of("loc_1", location("Shop"), location("Cellar"));
            String supplier = admin.supplier("Acme");
            List<NaivePlaces> items = List.of(
                    item(supplier, "NONE", null, true),
                    item(supplier, "LOT", locations.get(1), seed % 2 == 0),
                    item(supplier, "SERIAL", locations.get(2), false));
            RandomStockroom stockroom = new RandomStockroom(random, admin, locations, this::storedRows);
            for (int step = 0; step < 200; step++) {
                Instant time = START.plus(Duration.ofHours(6L * step)).plusSeconds(random.nextInt(10_000));
                NaivePlaces item = items.get(random.nextInt(items.size()));
                calendar.pretend(time, () -> {
                    stockroom.act(item, time);
                    compare(item, time, calendar.today().minusDays(random.nextInt(12)));
                });
            }
            seen.addAll(stockroom.seen);
        }

        assertThat(seen)
                .contains(
                        "in",
                        "out",
                        "out refused",
                        "transfer",
                        "count",
                        "correction",
                        "correction refused",
                        "reservation");
    }

    private void compare(NaivePlaces item, Instant now, LocalDate day) {
        String ofItem = "?size=1000&itemId=" + item.article.id;
        assertThat(admin.get("/api/stock" + ofItem).rows("locationId", "lot", "quantity"))
                .containsExactlyInAnyOrderElementsOf(shown(item.stockAt(now)));
        assertThat(admin.get("/api/stock" + ofItem + "&asOf=" + day).rows("locationId", "lot", "quantity"))
                .containsExactlyInAnyOrderElementsOf(shown(item.stockAt(calendar.endOf(day))));

        List<NaiveBooks.Entry> valued = item.valued(item.deeds).orElseThrow();
        admin.get("/api/inventory/" + item.article.id)
                .has("/quantity", NaivePlaces.sum(item.stockAt(now)))
                .has("/available", item.available(now))
                .has("/stockValue", NaiveBooks.money(NaiveBooks.cents(valued)));

        Map<Integer, List<String>> allocations = new HashMap<>();
        item.changesOf(item.deeds)
                .orElseThrow()
                .forEach((deed, change) -> allocations.put(deed.number(), shown(change)));
        assertThat(admin.get("/api/stock-history/search" + ofItem + "&sort=timestamp,asc")
                        .json()
                        .get("content")
                        .valueStream()
                        .filter(entry -> entry.get("change").asInt() != 0)
                        .map(entry -> Reply.values(entry, "value")
                                + entry.get("allocations")
                                        .valueStream()
                                        .map(line -> Reply.values(line, "locationId", "lot", "change"))
                                        .sorted()
                                        .toList()))
                .containsExactlyElementsOf(valued.stream()
                        .filter(entry -> entry.change() != 0)
                        .map(entry -> NaiveBooks.money(entry.cents())
                                + allocations.get(entry.fact().number()))
                        .toList());
        admin.checkLedger();
    }

    private static List<String> shown(Map<NaivePlaces.Place, Long> lines) {
        return lines.entrySet().stream()
                .map(line -> line.getKey().location() + " "
                        + (line.getKey().lot().isEmpty() ? null : line.getKey().lot()) + " " + line.getValue())
                .sorted()
                .toList();
    }

    private String location(String name) {
        return admin.post("/api/locations", Map.of("name", name)).is(201).id();
    }

    private NaivePlaces item(String supplier, String tracking, String home, boolean fifo) {
        NaivePlaces item = new NaivePlaces();
        item.tracking = tracking;
        item.home = home;
        item.article.fifo = fifo;
        item.article.price = 3_000_000;
        item.article.id = admin.post(
                        "/api/inventory",
                        "{'name':'%s','supplierId':'%s','price':3,'tracking':'%s','homeLocationId':'%s','costing':'%s'}"
                                .formatted(
                                        tracking,
                                        supplier,
                                        tracking,
                                        Objects.toString(home, ""),
                                        fifo ? "FIFO" : "AVERAGE"))
                .is(201)
                .id();
        IntStream.range(0, tracking.equals("SERIAL") ? 12 : 4)
                .forEach(lot ->
                        item.expiries.put("L" + lot, LocalDate.of(2026, 3, 15).plusDays(14L * lot)));
        return item;
    }
}
