package com.smartsupplypro.catalog;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.StringUtils;

/** Which words mean one unit, as units.properties lists them. No unit means pieces. */
public final class UnitNames {
    private static final String PIECE = "piece";
    private static final Map<String, String> IN_LISTS = load("units.properties");
    private static final Map<String, String> ON_INVOICES = load("invoice-units.properties");

    private UnitNames() {}

    public static boolean same(@Nullable String one, @Nullable String other) {
        return meaning(one).equals(meaning(other));
    }

    public static boolean isKnown(String word) {
        String key = Texts.spelling(word);
        return IN_LISTS.containsValue(IN_LISTS.getOrDefault(key, key));
    }

    /** As the argument of a message. */
    public static Object shown(@Nullable String unit) {
        return unit == null ? Message.of("import.row.unit.pieces") : unit;
    }

    /** The same text for all spellings of a unit. */
    public static String meaning(@Nullable String unit) {
        String key = unit == null ? PIECE : Texts.spelling(unit);
        return IN_LISTS.getOrDefault(key, ON_INVOICES.getOrDefault(key, key));
    }

    private static Map<String, String> load(String file) {
        Map<String, String> meanings = new HashMap<>();
        Uncheck.get(() -> PropertiesLoaderUtils.loadProperties(
                        new EncodedResource(new ClassPathResource(file), StandardCharsets.UTF_8)))
                .forEach((unit, words) -> Stream.of(StringUtils.tokenizeToStringArray(words.toString(), ","))
                        .forEach(word -> meanings.put(Texts.spelling(word), unit.toString())));
        return meanings;
    }
}
