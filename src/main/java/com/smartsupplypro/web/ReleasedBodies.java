package com.smartsupplypro.web;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/**
 * Versions 1.0.0 and 1.1.0 took a request's fingerprint from its whole record. released-bodies.json has each of those
 * records with its defaults, and a list there holds the form of its elements.
 */
final class ReleasedBodies {
    /** Those versions passed over it on the lines of an order or a receipt. */
    private static final String ONCE_IGNORED = "unit";

    private ReleasedBodies() {}

    /** What those versions would have hashed, for each record that has room for all that was said. */
    static Stream<Object> formsOf(Map<String, @Nullable Object> said, JsonMapper json) {
        byte[] file = Uncheck.get(new ClassPathResource("released-bodies.json")::getContentAsByteArray);
        List<?> records = json.readValue(file, List.class);
        return records.stream()
                .filter(record -> holds(record, said))
                .map(record -> Arrays.asList(fill(record, said), Map.of("names", said.keySet())));
    }

    private static boolean holds(@Nullable Object form, @Nullable Object said) {
        if (said instanceof Map<?, ?> given) {
            return form instanceof Map<?, ?> fields
                    && given.entrySet().stream()
                            .allMatch(field -> field.getValue() == null
                                    || (field.getKey().equals(ONCE_IGNORED)
                                            && fields.containsKey("unitCost")
                                            && fields.containsKey("quantity"))
                                    || (fields.containsKey(field.getKey())
                                            && holds(fields.get(field.getKey()), field.getValue())));
        }
        return !(form instanceof List<?> element && said instanceof List<?> elements && !element.isEmpty())
                || elements.stream().allMatch(each -> holds(element.get(0), each));
    }

    private static @Nullable Object fill(@Nullable Object form, @Nullable Object said) {
        if (form instanceof Map<?, ?> fields && said instanceof Map<?, ?> given) {
            Map<Object, @Nullable Object> filled = new LinkedHashMap<>();
            fields.forEach((name, field) -> filled.put(name, fill(field, given.get(name))));
            return filled;
        }
        if (form instanceof List<?> element && !element.isEmpty()) {
            return said instanceof List<?> elements
                    ? elements.stream().map(each -> fill(element.get(0), each)).toList()
                    : null;
        }
        return said == null ? form : said;
    }
}
