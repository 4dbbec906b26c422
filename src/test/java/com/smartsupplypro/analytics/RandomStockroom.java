package com.smartsupplypro.analytics;

import static com.smartsupplypro.analytics.NaivePlaces.among;
import static com.smartsupplypro.analytics.NaivePlaces.sum;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.analytics.NaivePlaces.Deed;
import com.smartsupplypro.analytics.NaivePlaces.Place;
import com.smartsupplypro.analytics.NaivePlaces.Promise;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import tools.jackson.databind.JsonNode;

/** Does random things with locations, lots and reservations, and insists that the product and the model agree on each. */
@RequiredArgsConstructor
final class RandomStockroom {
    /** Each kind of step, with whether it was accepted. */
    final Set<String> seen = new TreeSet<>();

    private final Random random;
    private final Api api;
    private final List<String> locations;
    private final Supplier<String> storedRows;
    private NaivePlaces item;
    private Instant now;
    private int numbers;

    void act(NaivePlaces on, Instant time) {
        item = on;
        now = time;
        switch (item.deeds.size() < 3 ? 0 : random.nextInt(20)) {
            case 0, 1, 2, 3, 4 -> receive();
            case 5, 6, 7, 8 -> issue();
            case 9, 10 -> transfer();
            case 11, 12 -> count();
            case 13 -> reverse(pick(item.deeds));
            case 14, 15, 16 -> correct(pick(item.deeds));
            case 17 -> block();
            default -> reserveOrFulfil();
        }
    }

    private void receive() {
        String location = any(locations);
        String lot = item.tracking.equals("NONE") ? "" : pick(List.copyOf(item.expiries.keySet()));
        long units = item.tracking.equals("SERIAL") ? 1 : random.nextLong(1, 12);
        Deed deed = deed(anyTime(), "PURCHASE", Map.of(new Place(location.isEmpty() ? home() : location, lot), units))
                .withCost(10_000 * random.nextLong(1, 900));
        move(
                "in",
                deed,
                units,
                true,
                "'unitCost':%s,'locationId':'%s','expiresOn':'%s',%s"
                        .formatted(
                                NaiveBooks.cost(deed.cost()),
                                location,
                                Objects.toString(item.expiries.get(lot), ""),
                                naming(lot)));
    }

    private void issue() {
        Instant time = anyTime();
        String lot = anyLot();
        String location = locationFor(time, lot);
        boolean sale = random.nextInt(4) > 0;
        long units = item.tracking.equals("SERIAL") ? 1 : random.nextLong(1, 6);
        Map<Place, Long> lines = item.pick(
                among(
                        item.stockAt(time),
                        within(location, lot)
                                .and(place -> !sale
                                        || !(item.blocked.contains(place.lot())
                                                || (lot.isEmpty() && item.isExpired(place, time))))),
                units);
        boolean backdated = item.deeds.stream()
                .anyMatch(other -> !other.voided() && other.time().isAfter(time));
        boolean promised = sale
                && !backdated
                && -sum(among(lines, place -> !item.isExpired(place, now))) > Math.max(0, item.available(now));
        move(
                "out",
                deed(time, sale ? "SOLD" : "LOST", lines),
                -units,
                sum(lines) == -units && !promised,
                "'locationId':'%s',%s".formatted(location, naming(lot)));
    }

    private void transfer() {
        String from = pick(locations);
        String to = pick(locations.stream().filter(other -> !other.equals(from)).toList());
        long units = random.nextLong(1, 3);
        Map<Place, Long> there = among(item.stockAt(now), within(from, ""));
        Predicate<Place> unfit = place -> item.blocked.contains(place.lot()) || item.isExpired(place, now);
        Map<Place, Long> taken = new LinkedHashMap<>(item.pick(among(there, unfit.negate()), units));
        taken.putAll(item.pick(among(there, unfit), units + sum(taken)));
        Map<Place, Long> lines = new LinkedHashMap<>(taken);
        taken.forEach((place, change) -> lines.put(new Place(to, place.lot()), -change));
        add(
                "transfer",
                deed(now, "", lines),
                sum(taken) == -units,
                () -> api.post(
                        "/api/stock-transfers",
                        "{'transfers':[{'itemId':'%s','quantity':%s,'fromLocationId':'%s','toLocationId':'%s'}]}"
                                .formatted(item.article.id, units, from, to)));
    }

    private void count() {
        Instant time = anyTime();
        String lot = anyLot();
        String location = locationFor(time, lot);
        Map<Place, Long> left = among(item.stockAt(time), within(location, lot));
        boolean mayGain = item.tracking.equals("NONE") || (item.tracking.equals("LOT") && !lot.isEmpty());
        long change = Math.max(-sum(left), random.nextLong(-2, mayGain ? 3 : 1));
        (change > 0 ? Map.of(new Place(location.isEmpty() ? home() : location, lot), change) : item.pick(left, -change))
                .forEach((place, units) -> left.merge(place, units, Long::sum));
        add(
                "count",
                deed(time, "STOCK_COUNT", left).withCounts(within(location, lot)),
                true,
                () -> api.post(
                        "/api/stock-counts" + flagFor(time),
                        "{'counts':[{'itemId':'%s','counted':%s,'expected':%s,'countedAt':'%s','locationId':'%s','lot':'%s','expiresOn':'%s'}]}"
                                .formatted(
                                        item.article.id,
                                        sum(left),
                                        sum(left) - change,
                                        time,
                                        location,
                                        lot,
                                        Objects.toString(item.expiries.get(lot), ""))));
    }

    private void reverse(Deed original) {
        Map<Place, Long> lines =
                new LinkedHashMap<>(item.changesOf(item.deeds).orElseThrow().get(original));
        if (original.id() == null || sum(lines) >= 0 || isPaired(original)) {
            return;
        }
        Deed plain = original.withCounts(null).withLines(new LinkedHashMap<>(lines));
        lines.replaceAll((place, units) -> -units);
        attempt(
                "reversal",
                List.of(plain, deed(now, original.reason(), lines).withUndoes(original.number())),
                true,
                () -> api.post("/api/stock-history/" + original.id() + "/reversal"));
    }

    private void correct(Deed deed) {
        if (deed.id() == null || deed.voided() || isPaired(deed)) {
            return;
        }
        int choice = deed.isTransfer() ? 0 : random.nextInt(deed.counts() == null ? 3 : 2);
        Instant time = anyTime();
        long units = 2 * sum(deed.lines());
        Deed wanted = List.of(
                        deed.withVoided(true),
                        deed.withTime(time),
                        deed.withLines(deed.lines().keySet().stream()
                                .collect(Collectors.toMap(place -> place, place -> units))))
                .get(choice);
        String body = "{'note':'n','corrections':[{'%s':'%s',%s}]}"
                .formatted(
                        deed.isTransfer() ? "transferId" : "entryId",
                        deed.id(),
                        List.of("'void':true", "'occurredAt':'" + time + "'", "'change':" + units)
                                .get(choice));
        attempt(
                "correction",
                List.of(wanted),
                choice < 2 || deed.lines().size() == 1,
                () -> api.post("/api/revaluations", body));
    }

    private void block() {
        JsonNode lots = api.get("/api/lots?itemId=" + item.article.id).json().get("content");
        if (!lots.isEmpty()) {
            JsonNode lot = lots.get(random.nextInt(lots.size()));
            String name = Reply.values(lot, "lot");
            api.put(
                            "/api/lots/" + Reply.values(lot, "id"),
                            Map.of("blocked", !item.blocked.remove(name) && item.blocked.add(name)))
                    .is(200);
        }
    }

    private void reserveOrFulfil() {
        if (item.promises.isEmpty() || random.nextBoolean()) {
            long units = random.nextLong(1, 5);
            Instant until = now.plus(Duration.ofDays(random.nextInt(5, 20)));
            boolean fits = units <= item.available(now);
            Reply reply = api.post(
                            "/api/reservations",
                            "{'reference':'r','expiresAt':'%s','lines':[{'itemId':'%s','quantity':%s}]}"
                                    .formatted(until, item.article.id, units))
                    .is(fits ? 201 : 409);
            if (fits) {
                item.promises.add(new Promise(reply.header("Location"), units, until));
                seen.add("reservation");
            }
            return;
        }
        Promise promise = item.promises.remove(0);
        Map<Place, Long> lines = item.pick(item.saleable(now), promise.left());
        if (!item.hasTie(item.saleable(now))) {
            add(
                    "fulfilment",
                    deed(now, "SOLD", lines),
                    promise.until().isAfter(now) && sum(lines) == -promise.left(),
                    () -> api.post(promise.address() + "/fulfil"));
        }
        api.delete(promise.address()).is(204);
    }

    private void move(String kind, Deed deed, long change, boolean allowed, String fields) {
        add(
                kind,
                deed,
                allowed,
                () -> api.post(
                        "/api/stock-movements" + flagFor(deed.time()),
                        "{'movements':[{'itemId':'%s','change':%s,'reason':'%s','occurredAt':'%s',%s}]}"
                                .formatted(item.article.id, change, deed.reason(), deed.time(), fields)));
    }

    private void add(String kind, Deed deed, boolean allowed, Supplier<Reply> request) {
        attempt(kind, List.of(deed), allowed, request)
                .map(reply -> reply.json().at("/0/id"))
                .filter(JsonNode::isString)
                .ifPresent(id -> item.deeds = with(List.of(deed.withId(id.asString()))));
    }

    private Optional<Reply> attempt(String kind, List<Deed> changed, boolean allowed, Supplier<Reply> request) {
        boolean sound = allowed && item.valued(with(changed)).isPresent();
        seen.add(kind + (sound ? "" : " refused"));
        if (!sound) {
            String before = storedRows.get();
            request.get().is(409);
            assertThat(storedRows.get()).isEqualTo(before);
            return Optional.empty();
        }
        item.deeds = with(changed);
        return Optional.of(request.get().is(201));
    }

    private List<Deed> with(List<Deed> changed) {
        Map<Integer, Deed> byNumber = new TreeMap<>();
        Stream.concat(item.deeds.stream(), changed.stream()).forEach(deed -> byNumber.put(deed.number(), deed));
        return List.copyOf(byNumber.values());
    }

    private Deed deed(Instant time, String reason, Map<Place, Long> lines) {
        return new Deed(numbers++, null, time, reason, lines, null, null, null, false);
    }

    private boolean isPaired(Deed deed) {
        return deed.undoes() != null
                || item.deeds.stream().anyMatch(other -> Objects.equals(other.undoes(), deed.number()));
    }

    private String locationFor(Instant time, String lot) {
        return item.hasTie(among(item.stockAt(time), within("", lot))) ? pick(locations) : any(locations);
    }

    private static Predicate<Place> within(String location, String lot) {
        return place -> (location.isEmpty() || place.location().equals(location))
                && (lot.isEmpty() || place.lot().equals(lot));
    }

    private String naming(String lot) {
        return item.tracking.equals("SERIAL") && !lot.isEmpty() ? "'serials':['" + lot + "']" : "'lot':'" + lot + "'";
    }

    private String flagFor(Instant time) {
        return time.equals(now) && random.nextBoolean() ? "" : "?revalue=true";
    }

    private String home() {
        return Objects.requireNonNullElse(item.home, locations.get(0));
    }

    private Instant anyTime() {
        return switch (item.deeds.isEmpty() ? 0 : random.nextInt(5)) {
            case 0 -> now.minusMillis(random.nextLong(Duration.ofDays(9).toMillis()));
            case 1 -> pick(item.deeds).time();
            default -> now;
        };
    }

    private String anyLot() {
        return item.tracking.equals("NONE") ? "" : any(List.copyOf(item.expiries.keySet()));
    }

    /** Half of the time, none. */
    private String any(List<String> choices) {
        return random.nextBoolean() ? "" : pick(choices);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
