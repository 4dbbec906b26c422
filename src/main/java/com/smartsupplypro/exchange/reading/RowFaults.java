package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Collects a file's faults: the first by line in full, and the number of all. */
@RequiredArgsConstructor
public final class RowFaults {
    private static final int LISTED = 100;
    /** More than are listed, since some may yet be withdrawn. */
    private static final int KEPT = 2000;

    private static final int IN_MESSAGE = 3;

    /** Each field with those from which it can get its value. Where one of those is unreadable, it is not missing too. */
    private static final Map<String, List<String>> SOURCES = Map.of(
            "change", List.of("quantityIn", "quantityOut", "serials"),
            "price", List.of("sellingPrice"),
            "unitCost", List.of("packPrice", "packSize"),
            "sku", List.of("itemName", "itemId", "barcode"),
            "supplier", List.of("supplierCode", "supplierName"));

    private record Place(int line, String field) {}

    private final TreeMap<Place, FieldFault> kept =
            new TreeMap<>(Comparator.comparingInt(Place::line).thenComparing(Place::field));
    private final Map<String, BitSet> linesByField = new HashMap<>();
    private final BitSet lines = new BitSet();
    private final List<DomainException> postponed = new ArrayList<>();
    private final Set<Remedy> remedies = new LinkedHashSet<>();
    private final BiConsumer<Integer, FieldFault> listener;

    /** The listener hears of every fault. */
    /** Only a field's first fault counts. An empty field blames the whole row. Tells whether it counts. */
    public boolean add(int line, FieldFault fault) {
        BitSet blamed = linesByField.computeIfAbsent(fault.field(), field -> new BitSet());
        if (blamed.get(line) || followsFromAnother(line, fault)) {
            return false;
        }
        blamed.set(line);
        lines.set(line);
        listener.accept(line, fault);
        kept.put(new Place(line, fault.field()), fault.under("rows[" + line + "]"));
        if (kept.size() > KEPT) {
            kept.pollLastEntry();
        }
        return true;
    }

    public void add(int line, String field, Message message, @Nullable Object value) {
        add(line, new FieldFault(field, message, value));
    }

    public void add(int line, DomainException refusal) {
        (refusal.faults().isEmpty() ? List.of(new FieldFault("", refusal.reason(), null)) : refusal.faults())
                .forEach(fault -> add(line, fault));
        remedies.addAll(refusal.remedies());
    }

    /** For a row that does not count after all. */
    public void withdraw(int line) {
        if (lines.get(line)) {
            lines.clear(line);
            linesByField.values().forEach(blamed -> blamed.clear(line));
            kept.subMap(new Place(line, ""), new Place(line + 1, "")).clear();
        }
    }

    /** The refusal will name it once, after the first faults. */
    public void suggest(Remedy remedy) {
        remedies.add(remedy);
    }

    /** For a question about the whole file. The reading goes on, so that one refusal can ask all there is to ask. */
    public void postpone(DomainException refusal) {
        postponed.add(refusal);
    }

    public boolean hasOpenQuestions() {
        return !postponed.isEmpty();
    }

    /** The file's first refusal, with the remedies for all that has been found. */
    public DomainException withAllRemedies(DomainException last) {
        List<DomainException> all =
                Stream.concat(postponed.stream(), Stream.of(last)).distinct().toList();
        DomainException first = all.get(0);
        for (DomainException other : all.subList(1, all.size())) {
            other.remedies()
                    .forEach(remedy ->
                            first.curedBy(advised(remedy, postponed.contains(other) ? other.reason() : null)));
        }
        if (!postponed.isEmpty() || !(last instanceof InvalidFieldsException)) {
            remedies.forEach(remedy -> first.curedBy(advised(remedy, null)));
        }
        return first;
    }

    public boolean blames(int line) {
        return lines.get(line);
    }

    public boolean any() {
        return !lines.isEmpty();
    }

    public int rowCount() {
        return lines.cardinality();
    }

    /** With their whole paths. */
    public List<FieldFault> listed() {
        return kept.values().stream().limit(LISTED).toList();
    }

    public void refuseIfAny() {
        if (hasOpenQuestions() && !any()) {
            throw postponed.get(0);
        }

        if (any()) {
            throw refusal(
                            listed(),
                            linesByField.values().stream()
                                    .mapToInt(BitSet::cardinality)
                                    .sum())
                    .curedBy(remedies);
        }
    }

    /** The faults have their whole paths. */
    public static InvalidFieldsException refusal(List<FieldFault> listed, int count) {
        Message summary = Message.of(
                "import.faults", count, FieldFault.describe(listed.subList(0, Math.min(IN_MESSAGE, listed.size()))));
        return new InvalidFieldsException(Message.of("error.validation", summary), listed, count);
    }

    /** One without advice relies on its own refusal's text, which is not shown. */
    private static Remedy advised(Remedy remedy, @Nullable Message question) {
        return remedy.advice() != null
                ? remedy
                : new Remedy(
                        Objects.requireNonNullElseGet(
                                question, () -> Message.of("import.remedy.further", Listing.of(remedy.options()))),
                        remedy.options());
    }

    private boolean followsFromAnother(int line, FieldFault fault) {
        return blames(line)
                && Objects.toString(fault.rejectedValue(), "").isEmpty()
                && SOURCES.getOrDefault(fault.field(), List.of()).stream()
                        .map(linesByField::get)
                        .anyMatch(blamed -> blamed != null && blamed.get(line));
    }
}
