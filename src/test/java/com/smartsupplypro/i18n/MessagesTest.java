package com.smartsupplypro.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Generated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

class MessagesTest {
    private static final Pattern KEY = Pattern.compile(
            "\"\\{?((?:error|validation|inventory|stock|access|events|purchasing|making|selling|import|warning|export)(?:\\.[a-z]+)+)}?\"");

    /** They only look like keys. */
    private static final List<String> EVENT_TYPES =
            List.of("stock.built", "stock.counted", "stock.low", "stock.moved", "stock.revalued", "stock.transferred");

    private final Properties english = load("messages.properties");
    private final Properties german = load("messages_de.properties");

    @Test
    void everyKeyInUseExistsInBothLanguagesAndNoneIsLeftOver() throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> KEY.matcher(Uncheck.get(() -> Files.readString(file)))
                            .results()
                            .forEach(key -> used.add(key.group(1))));
        }
        used.removeAll(EVENT_TYPES);
        assertThat(english.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(used);
        assertThat(german.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(used);
    }

    @Test
    void translationsHaveTheSamePlaceholders() {
        english.stringPropertyNames()
                .forEach(key -> assertThat(placeholders(german.getProperty(key)))
                        .as(key)
                        .isEqualTo(placeholders(english.getProperty(key))));
    }

    @Test
    void theDocsListEveryKey() throws IOException {
        String rows = english.stringPropertyNames().stream()
                .sorted()
                .map(key -> "| `" + key + "` | " + english.getProperty(key) + " |\n")
                .collect(Collectors.joining());
        Generated.check("docs/reference/error-codes.md", """
                # Error codes

                Every message key with its English text. A key appears as the `code` of an [error](errors.md), as the `code`
                of one field's fault in the RFC 9457 form, or as a part of another message. This page is
                [generated](../development.md#generated-files) from `messages.properties`.

                | Code | English text |
                |---|---|
                """ + rows);
    }

    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\w+}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Properties load(String name) {
        return Uncheck.get(
                () -> PropertiesLoaderUtils.loadProperties(new EncodedResource(new ClassPathResource(name), UTF_8)));
    }
}
