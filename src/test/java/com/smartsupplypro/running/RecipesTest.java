package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;

class RecipesTest {
    @Test
    void theRecipeForANewRuleShowsCodeThatIsCompiledAndRun() throws IOException {
        String sources = Stream.of(
                        "src/main/java/com/smartsupplypro/catalog/PricePer.java",
                        "src/test/java/com/smartsupplypro/catalog/PricePerTest.java")
                .map(file -> Uncheck.get(() -> Files.readString(Path.of(file))))
                .collect(Collectors.joining());

        assertThat(Pattern.compile("(?s)```java\\R(.*?)```")
                        .matcher(Files.readString(Path.of("docs/recipes/new-rule.md")))
                        .results())
                .hasSize(2)
                .allSatisfy(block -> assertThat(sources).containsIgnoringWhitespaces(block.group(1)));
    }
}
