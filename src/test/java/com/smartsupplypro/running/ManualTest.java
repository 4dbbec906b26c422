package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\R(.*?)```");

    @Test
    void everyLinkLeadsToAFileAndToAHeadingInIt() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            Stream.concat(Stream.of(Path.of("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .forEach(page -> LINK.matcher(BLOCK.matcher(read(page)).replaceAll(""))
                            .results()
                            .forEach(link -> {
                                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                                if (!Files.exists(target)
                                        || (link.group(2) != null
                                                && !anchorsIn(target).contains(link.group(2)))) {
                                    broken.add(page + link.group());
                                }
                            }));
        }

        assertThat(broken).isEmpty();
    }

    /** Each answer that it shows is a part of the last one of the commands before it. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theTutorialsCommandsGiveItsAnswers(@TempDir Path folder) throws Exception {
        List<JsonNode> shown = new ArrayList<>();
        StringBuilder script = new StringBuilder("set -e\n");
        for (MatchResult block : blocksIn("docs/start/tutorial.md").toList()) {
            if (block.group(1).equals("sh")) {
                script.append(block.group(2));
            } else if (block.group(1).equals("json")) {
                shown.add(Reply.JSON.readTree(block.group(2)));
                script.append("echo ---\n");
            }
        }

        try (LocalService service = LocalService.on(Map.of("ssp.data-dir", folder.toString()))) {
            Process shell = new ProcessBuilder(
                            "bash",
                            "-c",
                            script.toString()
                                    .replace("THE-PRINTED-PASSWORD", "'" + IntegrationTest.PASSWORD + "'")
                                    .replace("localhost:8081", "127.0.0.1:" + service.port()))
                    .redirectErrorStream(true)
                    .start();
            List<String> answers = List.of(
                    new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\n---\n", -1));

            assertThat(answers).hasSizeGreaterThan(8).hasSize(shown.size() + 1);
            IntStream.range(0, shown.size())
                    .forEach(i -> assertThat(holds(
                                    Reply.JSON.readTree(answers.get(i)
                                            .substring(answers.get(i).lastIndexOf('\n') + 1)),
                                    shown.get(i)))
                            .as("%s in %s", shown.get(i), answers.get(i))
                            .isTrue());
        }
    }

    @Test
    void theRecipeForANewRuleShowsCodeThatIsCompiledAndRun() {
        String sources = read(Path.of("src/main/java/com/smartsupplypro/catalog/PricePer.java"))
                + read(Path.of("src/test/java/com/smartsupplypro/catalog/PricePerTest.java"));

        assertThat(blocksIn("docs/recipes/new-rule.md")
                        .filter(block -> block.group(1).equals("java")))
                .hasSize(2)
                .allSatisfy(block -> assertThat(sources).containsIgnoringWhitespaces(block.group(2)));
    }

    private static boolean holds(JsonNode whole, JsonNode part) {
        if (part.isObject()) {
            return part.properties().stream().allMatch(field -> holds(whole.path(field.getKey()), field.getValue()));
        }
        return part.isArray()
                ? part.valueStream().allMatch(element -> whole.valueStream().anyMatch(each -> holds(each, element)))
                : whole.equals(part);
    }

    private static List<String> anchorsIn(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static Stream<MatchResult> blocksIn(String page) {
        return BLOCK.matcher(read(Path.of(page))).results();
    }

    private static String read(Path file) {
        return Uncheck.get(() -> Files.readString(file));
    }
}
