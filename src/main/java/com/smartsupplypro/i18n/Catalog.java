package com.smartsupplypro.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.stereotype.Component;

/**
 * The texts of every {@code messages*.properties} on the class path.
 *
 * <p>Placeholders are filled in one pass and without MessageFormat, so an argument is never interpreted and
 * translators need not double their apostrophes.
 */
@Component
public class Catalog {
    public static final String DEFAULT_LANGUAGE = "en";
    private static final Pattern FILE_NAME = Pattern.compile("messages_([a-z]{2,3})\\.properties");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final int LONGEST_ARGUMENT = 255;

    private final Map<String, Map<String, String>> textsByLanguage = new TreeMap<>();
    private final Map<String, String> english;

    Catalog(ResourcePatternResolver resources) throws IOException {
        english = read(resources.getResource("classpath:messages.properties"), Map.of());
        textsByLanguage.put(DEFAULT_LANGUAGE, english);
        for (Resource file : resources.getResources("classpath*:messages_*.properties")) {
            Matcher name = FILE_NAME.matcher(String.valueOf(file.getFilename()));
            if (name.matches()) {
                textsByLanguage.put(name.group(1), read(file, english));
            }
        }
    }

    public boolean supports(String language) {
        return textsByLanguage.containsKey(language);
    }

    public Map<String, String> texts(String language) {
        return textsByLanguage.getOrDefault(language, english);
    }

    public String translate(Message message, String language) {
        String template = texts(language).getOrDefault(message.key(), message.key());
        return PLACEHOLDER.matcher(template).replaceAll(placeholder -> {
            Object argument = message.arguments().get(placeholder.group(1));
            return Matcher.quoteReplacement(argument == null ? placeholder.group() : show(argument, language));
        });
    }

    /** Cuts a user's text to a length that is fit to be shown again. */
    public static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_ARGUMENT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_ARGUMENT)) + "…";
    }

    /** One argument, as a text has it. */
    public String show(Object argument, String language) {
        if (argument instanceof Message nested) {
            return translate(nested, language);
        }
        if (argument instanceof Listing listing) {
            return listing.entries().stream()
                    .map(entry -> show(entry, language))
                    .collect(Collectors.joining(listing.separator()));
        }
        String text = shorten(argument instanceof BigDecimal number ? number.toPlainString() : argument.toString());
        return argument instanceof Number
                ? text.replace(
                        '.',
                        DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language))
                                .getDecimalSeparator())
                : text;
    }

    private static Map<String, String> read(Resource file, Map<String, String> fallback) throws IOException {
        Properties properties = PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8));
        Map<String, String> texts = new TreeMap<>(fallback);
        properties.forEach((key, text) -> texts.put(key.toString(), text.toString()));
        return Collections.unmodifiableMap(texts);
    }
}
