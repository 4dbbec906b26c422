package com.smartsupplypro.web.schema;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a schema demands of one value, with the message of each demand. */
public final class Keywords {
    static final String REQUIRED = "required";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Message> messages = new LinkedHashMap<>();
    private @Nullable Keywords ofElements;

    /** {@code arguments} are those that its text may name. */
    public Keywords add(Rule rule, Map<String, ?> arguments) {
        if (rule.keyword().equals(Rule.EACH)) {
            ((List<?>) rule.value()).forEach(each -> elements().add((Rule) each, arguments));
            elements().require(new Message(rule.message(), arguments));
            return this;
        }
        return add(rule.keyword(), rule.value(), new Message(rule.message(), arguments));
    }

    public Keywords add(String keyword, Object value, Message message) {
        values.put(keyword, value);
        return explain(keyword, message);
    }

    /** For a keyword that stands elsewhere, or follows from the type. */
    public Keywords explain(String keyword, Message message) {
        messages.put(keyword, message);
        return this;
    }

    public Keywords require(Message message) {
        return explain(REQUIRED, message);
    }

    Keywords elements() {
        ofElements = Objects.requireNonNullElseGet(ofElements, Keywords::new);
        return ofElements;
    }

    boolean isRequired() {
        return messages.containsKey(REQUIRED);
    }

    Map<String, Object> values() {
        return values;
    }

    /** {@code x-messages} has each message's key, and {@code x-arguments} what fills its placeholders. */
    Map<String, Object> extensions(Catalog catalog) {
        Map<String, String> keys = new TreeMap<>();
        Map<String, Map<String, String>> arguments = new TreeMap<>();
        messages.forEach((keyword, message) -> {
            keys.put(keyword, message.key());
            PLACEHOLDER
                    .matcher(catalog.texts(Catalog.DEFAULT_LANGUAGE).getOrDefault(message.key(), ""))
                    .results()
                    .forEach(name -> arguments
                            .computeIfAbsent(keyword, first -> new TreeMap<>())
                            .put(
                                    name.group(1),
                                    catalog.show(
                                            Objects.requireNonNull(
                                                    message.arguments().get(name.group(1)), message.key()),
                                            Catalog.DEFAULT_LANGUAGE)));
        });
        Map<String, Object> extensions = new LinkedHashMap<>();
        if (!keys.isEmpty()) {
            extensions.put("x-messages", keys);
        }
        if (!arguments.isEmpty()) {
            extensions.put("x-arguments", arguments);
        }
        return extensions;
    }
}
