package com.smartsupplypro.web.schema;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.RequiredUnless;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Gives a request record's rules as a JSON Schema that stands alone. */
@Component
@RequiredArgsConstructor
public class RequestSchemas {
    private static final Map<Class<?>, String> TYPES = Map.of(
            Boolean.class,
            "boolean",
            Integer.class,
            "integer",
            Long.class,
            "integer",
            BigDecimal.class,
            "number",
            Quantity.class,
            "number",
            List.class,
            "array",
            Map.class,
            "object");

    private final Catalog catalog;
    private final JsonMapper json;

    public ObjectNode documentOf(Class<? extends Record> request) {
        return json.createObjectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .setAll(ofValue(request, false, FieldRules.of(request, new Annotation[0])));
    }

    public ObjectNode ofValue(Class<?> type, boolean nullable, Keywords keywords) {
        ObjectNode schema = json.createObjectNode();
        boolean nested = type.isRecord() && type != Moment.class;
        String name = nested ? "object" : TYPES.getOrDefault(type, "string");
        schema.set("type", json.valueToTree(nullable ? List.of(name, "null") : name));
        if (nested) {
            addFields(type, schema);
        } else if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).map(Object::toString).forEach(schema.putArray("enum")::add);
        } else if (type == LocalDate.class) {
            schema.put("format", "date");
        }
        schema.setAll(ofKeywords(
                nested
                        ? keywords.add("additionalProperties", false, Message.of("validation.field.unknown"))
                        : keywords));
        if (nullable && schema.has("enum")) {
            schema.withArrayProperty("enum").addNull();
        }
        return schema;
    }

    public ObjectNode ofKeywords(Keywords keywords) {
        return json.<ObjectNode>valueToTree(keywords.values())
                .setAll(json.<ObjectNode>valueToTree(keywords.extensions(catalog)));
    }

    /** The {@code if} and {@code else} for fields that are required only at times. Empty for a record without any. */
    ObjectNode conditionOf(Class<?> type) {
        ObjectNode schema = json.createObjectNode();
        RequiredUnless rule = AnnotationUtils.findAnnotation(type, RequiredUnless.class);
        if (rule != null) {
            ObjectNode other = require(schema.putObject("if"), rule.field());
            if (rule.isOneOf().length > 0) {
                Stream.of(rule.isOneOf()).forEach(other.putArray("enum")::add);
            } else {
                other.putObject("not").putArray("enum").addNull().add("");
            }
            for (RequiredUnless.Required each : rule.required()) {
                Message message = Message.of(StringUtils.deleteAny(each.message(), "{}"));
                require(schema.withObjectProperty("else"), each.field())
                        .setAll(ofKeywords(new Keywords()
                                .require(message)
                                .add("not", Map.of("enum", Arrays.asList(null, "")), message)));
            }
        }
        return schema;
    }

    private void addFields(Class<?> type, ObjectNode schema) {
        for (Field field : RecordType.of(type).fields()) {
            Keywords keywords = FieldRules.of(field);
            ObjectNode property = ofValue(field.getType(), !keywords.isRequired(), keywords);
            if (field.getType() == List.class) {
                property.set("items", ofValue(RecordType.elementType(field), false, keywords.elements()));
            }
            schema.withObjectProperty("properties").set(RecordType.jsonName(field), property);
            if (keywords.isRequired()) {
                schema.withArrayProperty(Keywords.REQUIRED).add(RecordType.jsonName(field));
            }
        }
        JsonIgnoreProperties readOnly = type.getAnnotation(JsonIgnoreProperties.class);
        Stream.ofNullable(readOnly)
                .flatMap(names -> Stream.of(names.value()))
                .forEach(name ->
                        schema.withObjectProperty("properties").putObject(name).put("readOnly", true));
        schema.setAll(conditionOf(type));
    }

    private static ObjectNode require(ObjectNode schema, String field) {
        schema.withArrayProperty(Keywords.REQUIRED).add(field);
        return schema.withObjectProperty("properties").putObject(field);
    }
}
