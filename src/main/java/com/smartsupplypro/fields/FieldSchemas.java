package com.smartsupplypro.fields;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.validation.Scalars;
import com.smartsupplypro.web.schema.Keywords;
import com.smartsupplypro.web.schema.RequestSchemas;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** A request's JSON Schema, with the fields that this store has added. */
@Component
@RequiredArgsConstructor
public class FieldSchemas {
    private final RequestSchemas schemas;
    private final FieldDirectory directory;

    public <R extends Record & HasOwnFields> ObjectNode of(Class<R> request, FieldOwner owner) {
        List<FieldDefinition> fields = directory.of(owner);
        List<FieldFault> missing = FieldValues.missingIn(null, fields);
        Keywords keywords = new Keywords()
                .explain("type", Scalars.expected(Map.class).reason())
                .add("additionalProperties", false, FieldValues.unknown(fields));
        ObjectNode document = schemas.documentOf(request);
        if (!missing.isEmpty()) {
            keywords.require(missing.get(0).message());
            document.withArrayProperty("required").add("fields");
        }
        ObjectNode own = schemas.ofValue(Map.class, missing.isEmpty(), keywords);
        ObjectNode properties = own.putObject("properties");
        for (FieldDefinition field : fields) {
            properties.set(
                    field.key(),
                    schemas.ofValue(field.type().getJavaType(), !field.required(), field.keywords())
                            .put("title", field.label()));
            if (field.required()) {
                own.withArrayProperty("required").add(field.key());
            }
        }
        document.withObjectProperty("properties").set("fields", own);
        return document;
    }
}
