package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is wrong with one field, named by its JSON path or parameter name. */
public record FieldFault(
        String field, Message message, @Nullable Object rejectedValue) {
    private static final Pattern DIGITS = Pattern.compile("(?<=\\[)\\d+");

    /** By path, with {@code lines[2]} before {@code lines[10]}. */
    public static final Comparator<FieldFault> BY_PATH = Comparator.comparing(fault -> DIGITS.matcher(fault.field())
            .replaceAll(index -> "0".repeat(Math.max(0, 10 - index.group().length())) + index.group()));

    public FieldFault under(String parent) {
        return new FieldFault(field.isEmpty() ? parent : parent + "." + field, message, rejectedValue);
    }

    /** Keeps the first fault of each field, in the order of their paths. */
    public static List<FieldFault> firstOfEach(List<FieldFault> faults) {
        Map<String, FieldFault> byField = new LinkedHashMap<>();
        faults.forEach(fault -> byField.putIfAbsent(fault.field(), fault));
        return byField.values().stream().sorted(BY_PATH).toList();
    }

    public static Listing describe(List<FieldFault> faults) {
        return new Listing(
                faults.stream()
                        .map(fault -> Message.of("error.field", fault.field(), fault.message()))
                        .toList(),
                "; ");
    }
}
