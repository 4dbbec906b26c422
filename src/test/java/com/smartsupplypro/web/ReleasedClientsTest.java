package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A program written against a release keeps working. OpenApiTest sees to it that the current document is the true one. */
class ReleasedClientsTest {
    private static final Path CURRENT = Path.of("docs/openapi.json");

    static Stream<Path> releases() {
        return Stream.of(new File("src/test/released").listFiles()).map(File::toPath);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsRoutesAndFieldsStillHold(Path release) {
        assertThat(BreakingChanges.between(
                        Reply.JSON.readTree(release.resolve("openapi.json")), Reply.JSON.readTree(CURRENT)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsErrorCodesAndSettingsStillExist(Path release) throws IOException {
        List<String> current = Stream.of("messages", "application")
                .flatMap(file ->
                        Uncheck.get(() -> Files.readAllLines(Path.of("src/main/resources", file + ".properties")))
                                .stream())
                .map(line -> line.split("=", 2)[0])
                .toList();

        assertThat(Files.readAllLines(release.resolve("keys.txt"))).isNotEmpty().isSubsetOf(current);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1api~1suppliers                                         | post      |                     | post /api/suppliers is gone
            /paths/~1api~1suppliers/post/responses                          | 201       |                     | no longer answers 201
            /paths/~1api~1inventory~1search/get/parameters/0                | required  | true                | parameters has other required fields
            /components/schemas/ItemResponse/properties                     | sku       |                     | sku is gone
            /components/schemas/ItemResponse/properties/quantity            | type      | ["number", "null"]  | quantity has another type
            /components/schemas/ItemRequest                                 | required  | ["sku"]             | body has other required fields
            /components/schemas/ItemRequest/properties/name                 | maxLength | 100                 | name has a lower maxLength
            /components/schemas/MovementRequest/properties/reason           | enum      | ["SOLD"]            | reason has other values
            """)
    void theComparisonNoticesABreak(String pointer, String field, String value, String finding) {
        JsonNode changed = Reply.JSON.readTree(CURRENT);
        ObjectNode parent = (ObjectNode) changed.at(pointer);
        parent.remove(field);
        if (value != null) {
            parent.set(field, Reply.JSON.readTree(value));
        }

        assertThat(BreakingChanges.between(Reply.JSON.readTree(CURRENT), changed))
                .anyMatch(change -> change.endsWith(finding));
    }
}
