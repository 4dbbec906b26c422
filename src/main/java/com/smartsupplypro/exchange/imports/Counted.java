package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a line of a file has found of one item in one place. */
public record Counted(
        int line,
        Quantity quantity,
        @Nullable Quantity expected,
        @Nullable Moment at,
        Placement placement) {
    private record Subject(
            @Nullable String locationId, @Nullable String lotKey) {}

    /**
     * The counts that one item's lines amount to. Those of one place add up, as serial numbers and ignored shelves do.
     * A line without a lot, beside lines with lots, is about the rest of its location, and so comes last.
     */
    public static List<Counted> combine(List<Counted> lines) {
        Map<Subject, List<Counted>> bySubject = new LinkedHashMap<>();
        lines.forEach(line -> bySubject
                .computeIfAbsent(
                        new Subject(line.placement.locationId(), Texts.keyOrNull(line.placement.lot())),
                        first -> new ArrayList<>())
                .add(line));
        return bySubject.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> breadth(entry.getKey())))
                .map(entry -> {
                    Subject subject = entry.getKey();
                    Counted sum = sum(entry.getValue());
                    Quantity within = breadth(subject) == 0
                            ? Quantity.ZERO
                            : Quantity.sum(bySubject.entrySet().stream()
                                    .filter(other -> isWithin(other.getKey(), subject))
                                    .flatMap(other -> other.getValue().stream())
                                    .map(Counted::quantity));
                    return within.isZero()
                            ? sum
                            : new Counted(sum.line, sum.quantity.plus(within), null, sum.at, sum.placement);
                })
                .toList();
    }

    private static int breadth(Subject subject) {
        return (subject.locationId == null ? 1 : 0) + (subject.lotKey == null ? 1 : 0);
    }

    private static boolean isWithin(Subject part, Subject whole) {
        return !part.equals(whole)
                && (whole.locationId == null || whole.locationId.equals(part.locationId))
                && (whole.lotKey == null || whole.lotKey.equals(part.lotKey));
    }

    private static Counted sum(List<Counted> lines) {
        Counted first = lines.get(0);
        List<String> serials = lines.stream()
                .filter(line -> !line.quantity.isZero())
                .flatMap(line -> line.placement.serials().stream())
                .toList();
        boolean sameExpiry = lines.stream()
                .allMatch(line -> Objects.equals(line.placement.expiresOn(), first.placement.expiresOn()));
        return new Counted(
                first.line,
                Quantity.sum(lines.stream().map(Counted::quantity)),
                lines.stream().allMatch(line -> line.expected != null)
                        ? Quantity.sum(lines.stream().map(Counted::expected).filter(Objects::nonNull))
                        : null,
                first.at,
                new Placement(
                        first.placement.locationId(),
                        first.placement.lot(),
                        first.placement.lot() != null || (sameExpiry && !serials.isEmpty())
                                ? first.placement.expiresOn()
                                : null,
                        serials,
                        false));
    }
}
