package com.smartsupplypro.support;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A JSON Schema validator that knows nothing of the product. */
public final class JsonSchemas {
    private JsonSchemas() {}

    /** For the schema at this pointer of a document. It gives the keywords that a value breaks. */
    public static Function<JsonNode, Set<String>> validatorOf(JsonNode document, String pointer) {
        ObjectNode root = (ObjectNode) document.deepCopy();
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(pointer.isEmpty() ? root : root.put("$ref", "#" + pointer));
        return value ->
                schema
                        .validate(
                                value,
                                context -> context.executionConfig(config -> config.formatAssertionsEnabled(true)))
                        .stream()
                        .map(broken -> broken.getKeyword())
                        .collect(Collectors.toCollection(TreeSet::new));
    }
}
