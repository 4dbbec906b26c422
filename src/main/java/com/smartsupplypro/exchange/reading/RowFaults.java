package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.i18n.Message;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects a file's faults: the first hundred by line in full, and the number of all. */
public final class RowFaults {
    private static final int LISTED = 100;
    private static final int IN_MESSAGE = 3;

    private record Place(int line, String field) {}

    private final TreeMap<Place, FieldFault> listed =
            new TreeMap<>(Comparator.comparingInt(Place::line).thenComparing(Place::field));
    private final Map<String, BitSet> linesByField = new HashMap<>();
    private final BitSet lines = new BitSet();
    private final Set<Message> remedies = new LinkedHashSet<>();
    private int count;

    /** Only a field's first fault counts. An empty field blames the whole row. */
    public void add(int line, FieldFault fault) {
        BitSet blamed = linesByField.computeIfAbsent(fault.field(), field -> new BitSet());
        if (blamed.get(line)) {
            return;
        }
        blamed.set(line);
        lines.set(line);
        count++;
        listed.put(new Place(line, fault.field()), fault.under("rows[" + line + "]"));
        if (listed.size() > LISTED) {
            listed.pollLastEntry();
        }
    }

    public void add(int line, DomainException refusal) {
        (refusal.faults().isEmpty() ? List.of(new FieldFault("", refusal.reason(), null)) : refusal.faults())
                .forEach(fault -> add(line, fault));
    }

    /** The refusal will name it once, after the first faults. */
    public void suggest(Message remedy) {
        remedies.add(remedy);
    }

    public boolean blames(int line) {
        return lines.get(line);
    }

    public boolean any() {
        return count > 0;
    }

    public void refuseIfAny() {
        if (any()) {
            throw refusal(List.copyOf(listed.values()), count, remedies);
        }
    }

    /** The faults have their whole paths. */
    public static InvalidFieldsException refusal(List<FieldFault> listed, int count, Set<Message> remedies) {
        Message summary = Message.of(
                "import.faults", count, FieldFault.describe(listed.subList(0, Math.min(IN_MESSAGE, listed.size()))));
        for (Message remedy : remedies) {
            summary = Message.of("error.with.remedy", summary, remedy);
        }
        return new InvalidFieldsException(Message.of("error.validation", summary), listed, count);
    }
}
