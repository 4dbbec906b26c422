package com.smartsupplypro.analytics;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import lombok.With;

/** One item's places as a plain list of steps, replayed whole after each. It shares no code with the product. */
final class NaivePlaces {
    /** {@code lot} is empty for none. */
    record Place(String location, String lot) {}

    /** For a count, {@code lines} are the balances that it left among the places that {@code counts} admits. */
    @With
    record Deed(
            int number,
            String id,
            Instant time,
            String reason,
            Map<Place, Long> lines,
            Predicate<Place> counts,
            Long cost,
            Integer undoes,
            boolean voided) {
        boolean isTransfer() {
            return reason.isEmpty();
        }
    }

    record Promise(String address, long left, Instant until) {}

    final NaiveBooks.Article article = new NaiveBooks.Article();
    final Map<String, LocalDate> expiries = new TreeMap<>();
    final Set<String> blocked = new HashSet<>();
    final List<Promise> promises = new ArrayList<>();
    String tracking;
    String home;
    List<Deed> deeds = List.of();

    static long sum(Map<Place, Long> lines) {
        return lines.values().stream().mapToLong(Long::longValue).sum();
    }

    /** What each step changes, in order. Empty if a place would be negative, or a serial number there twice. */
    Optional<Map<Deed, Map<Place, Long>>> changesOf(List<Deed> history) {
        Map<Place, Long> stock = new HashMap<>();
        Map<Deed, Map<Place, Long>> changes = new LinkedHashMap<>();
        for (Deed deed : history.stream()
                .sorted(Comparator.comparing(Deed::time).thenComparing(Deed::number))
                .toList()) {
            Map<Place, Long> change = new LinkedHashMap<>(deed.voided() ? Map.of() : deed.lines());
            if (deed.counts() != null && !deed.voided()) {
                stock.keySet().stream()
                        .filter(deed.counts())
                        .forEach(place -> change.merge(place, -stock.get(place), Long::sum));
            }
            change.values().removeIf(units -> units == 0);
            change.forEach((place, units) -> stock.merge(place, units, Long::sum));
            if (stock.entrySet().stream()
                    .anyMatch(pile -> pile.getValue() < 0
                            || (tracking.equals("SERIAL")
                                    && sum(among(
                                                    stock,
                                                    place -> place.lot()
                                                            .equals(pile.getKey()
                                                                    .lot())))
                                            > 1))) {
                return Optional.empty();
            }
            changes.put(deed, change);
        }
        return Optional.of(changes);
    }

    /** The history as books that have never heard of places would value it. Empty if it is impossible. */
    Optional<List<NaiveBooks.Entry>> valued(List<Deed> history) {
        return changesOf(history)
                .flatMap(changes -> NaiveReplay.of(Map.of(
                        article,
                        changes.keySet().stream()
                                .filter(deed -> !deed.isTransfer())
                                .map(deed -> new NaiveBooks.Fact(
                                        deed.number(),
                                        deed.time(),
                                        deed.reason(),
                                        1000 * sum(changes.get(deed)),
                                        deed.cost(),
                                        article.price,
                                        0,
                                        null,
                                        deed.undoes(),
                                        null,
                                        deed.voided(),
                                        true,
                                        "",
                                        null,
                                        0,
                                        null,
                                        null))
                                .toList())))
                .map(entries -> entries.get(article));
    }

    Map<Place, Long> stockAt(Instant time) {
        Map<Place, Long> stock = new HashMap<>();
        changesOf(deeds).orElseThrow().forEach((deed, change) -> {
            if (!deed.time().isAfter(time)) {
                change.forEach((place, units) -> stock.merge(place, units, Long::sum));
            }
        });
        return among(stock, place -> stock.get(place) > 0);
    }

    /** Negative lines. They fall short if there is too little. */
    Map<Place, Long> pick(Map<Place, Long> stock, long wanted) {
        Map<Place, Long> lines = new LinkedHashMap<>();
        for (Place place :
                stock.keySet().stream().sorted(Comparator.comparing(this::rank)).toList()) {
            lines.put(place, -Math.min(stock.get(place), wanted + sum(lines)));
        }
        return among(lines, place -> lines.get(place) != 0);
    }

    /** Whether only the age of the stock, which this model does not keep, would decide. */
    boolean hasTie(Map<Place, Long> stock) {
        return stock.keySet().stream().map(this::rank).distinct().count() < stock.size();
    }

    boolean isExpired(Place place, Instant time) {
        return !place.lot().isEmpty() && expiries.get(place.lot()).isBefore(LocalDate.ofInstant(time, ZoneOffset.UTC));
    }

    Map<Place, Long> saleable(Instant now) {
        return among(stockAt(now), place -> !isExpired(place, now) && !blocked.contains(place.lot()));
    }

    long available(Instant now) {
        return sum(saleable(now))
                - promises.stream()
                        .filter(promise -> promise.until().isAfter(now))
                        .mapToLong(Promise::left)
                        .sum();
    }

    static Map<Place, Long> among(Map<Place, Long> stock, Predicate<Place> fits) {
        Map<Place, Long> some = new LinkedHashMap<>(stock);
        some.keySet().removeIf(fits.negate());
        return some;
    }

    private String rank(Place place) {
        return (place.lot().isEmpty() ? "0000-00-00" : expiries.get(place.lot()))
                + (place.location().equals(home) ? "a" : "b");
    }
}
