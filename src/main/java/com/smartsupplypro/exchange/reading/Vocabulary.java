package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.validation.Texts;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.StringUtils;

/** The spellings of headers and the words in cells, which are data. Each of the two files explains its form. */
final class Vocabulary {

    private static final Pattern LIST = Pattern.compile("\\$\\w+");
    private static final Properties HEADERS = load("import/headers.properties");
    private static final Properties WORDS = load("import/words.properties");

    /** Lower ranks are preferred. {@code beside} is the key of a header that the file must have too, and {@code without} of one that it must lack. */
    record Spelling(
            int rank,
            boolean sure,
            boolean inverted,
            @Nullable String beside,
            @Nullable String without) {}

    private Vocabulary() {}

    static String key(String words) {
        return Texts.spelling(words);
    }

    static Set<String> keys(String commaSeparated) {
        return split(commaSeparated, ",").map(Vocabulary::key).collect(Collectors.toSet());
    }

    static Stream<String> words(String name) {
        return split(Objects.requireNonNull(WORDS.getProperty(name), name), ",");
    }

    static Set<String> keysOf(String name) {
        return words(name).map(Vocabulary::key).collect(Collectors.toSet());
    }

    /** For the lists {@code group.NAME}: NAME by the key of each of its words. */
    static Map<String, String> meanings(String group) {
        Map<String, String> meanings = new HashMap<>();
        WORDS.stringPropertyNames().stream()
                .filter(name -> name.startsWith(group + "."))
                .forEach(name -> {
                    String meaning = name.substring(group.length() + 1);
                    keysOf(name).forEach(word -> meanings.put(word, meaning));
                });
        return meanings;
    }

    static Map<String, List<Spelling>> spellings(String kind, String field) {
        String line =
                Objects.requireNonNull(HEADERS.getProperty(kind + "." + field, HEADERS.getProperty(field)), field);
        String[] parts = LIST.matcher(line)
                .replaceAll(list -> Matcher.quoteReplacement(HEADERS.getProperty(list.group())))
                .split("\\|", -1);
        Map<String, List<Spelling>> spellings = new HashMap<>();
        int rank = 0;
        for (int part = 0; part < parts.length; part++) {
            for (String tier : split(parts[part], ">").toList()) {
                for (String entry : split(tier, ",").toList()) {
                    String[] words = entry.split("[@~]", 2);
                    spellings
                            .computeIfAbsent(key(words[0]), key -> new ArrayList<>())
                            .add(new Spelling(
                                    rank,
                                    part == 0,
                                    entry.startsWith("!"),
                                    entry.contains("@") ? key(words[1]) : null,
                                    entry.contains("~") ? key(words[1]) : null));
                }
                rank++;
            }
        }
        return spellings;
    }

    private static Stream<String> split(String list, String separator) {
        return Arrays.stream(StringUtils.tokenizeToStringArray(list, separator));
    }

    private static Properties load(String name) {
        return Uncheck.get(() -> PropertiesLoaderUtils.loadProperties(
                new EncodedResource(new ClassPathResource(name), StandardCharsets.UTF_8)));
    }
}
