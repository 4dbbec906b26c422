package com.smartsupplypro.web.schema;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.RecordType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.Nullness;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Shows constraints, their messages and nullness in the OpenAPI document; springdoc knows only the standard constraints. */
@Component
@RequiredArgsConstructor
class ConstraintDocumentation implements ModelConverter, ParameterCustomizer {
    private final Map<String, Class<?>> named = new ConcurrentHashMap<>();
    private final RequestSchemas schemas;
    private final Catalog catalog;

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> javaType = Json31.mapper().constructType(type.getType()).getRawClass();
        if (resolved != null && javaType.isRecord()) {
            String reference = resolved.get$ref();
            // Otherwise the later of the two would silently be documented as the earlier.
            if (reference != null && named.computeIfAbsent(reference, name -> javaType) != javaType) {
                throw new IllegalStateException(javaType + " and " + named.get(reference) + " have one schema name");
            }
            Schema<?> model = reference == null
                    ? resolved
                    : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
            if (model != null && model.getProperties() != null) {
                describeRecord(javaType, model);
            }
        }
        return resolved;
    }

    @Override
    public @Nullable Parameter customize(@Nullable Parameter parameter, MethodParameter source) {
        if (parameter != null && parameter.getSchema() != null) {
            explain(source.getParameterAnnotations(), parameter.getSchema());
            FieldRules.of(source.getParameterType(), source.getParameterAnnotations())
                    .values()
                    .forEach((keyword, value) -> state(keyword, value, parameter.getSchema()));
        }
        return parameter;
    }

    private void describeRecord(Class<?> type, Schema<?> model) {
        explain(type.getAnnotations(), model);
        boolean isRequest = type.getSimpleName().endsWith("Request") || hasConstraints(type);
        Set<String> required = new TreeSet<>();
        for (Field field : RecordType.of(type).fields()) {
            Schema<?> property = model.getProperties().get(RecordType.jsonName(field));
            if (property != null) {
                explain(field.getAnnotations(), property);
                if (isRequest) {
                    state(FieldRules.of(field), property);
                }
                if (Nullness.forField(field) == Nullness.NULLABLE) {
                    allowNull(property);
                } else {
                    required.add(RecordType.jsonName(field));
                }
            }
        }
        model.setRequired(List.copyOf(required));
        ObjectNode condition = schemas.conditionOf(type);
        if (!condition.isEmpty()) {
            model.setIf(read(condition.get("if")));
            model.setElse(read(condition.get("else")));
        }
    }

    private static boolean hasConstraints(Class<?> type) {
        return RecordType.of(type).fields().stream()
                .flatMap(field -> Stream.of(field.getAnnotations()))
                .anyMatch(annotation -> annotation.annotationType().isAnnotationPresent(Constraint.class));
    }

    private void state(Keywords keywords, Schema<?> schema) {
        keywords.values().forEach((keyword, value) -> state(keyword, value, schema));
        keywords.extensions(catalog).forEach(schema::addExtension);
        if (schema.getItems() != null && schema.getItems().get$ref() == null) {
            state(keywords.elements(), schema.getItems());
        }
    }

    private static void state(String keyword, Object value, Schema<?> schema) {
        String property = keyword.equals("exclusiveMinimum") ? "exclusiveMinimumValue" : keyword;
        PropertyAccessorFactory.forBeanPropertyAccess(schema).setPropertyValue(property, value);
    }

    private static void allowNull(Schema<?> property) {
        if (property.get$ref() != null) {
            property.addAnyOfItem(new JsonSchema().$ref(property.get$ref()));
            property.addAnyOfItem(new JsonSchema().types(Set.of("null")));
            property.set$ref(null);
        } else if (property.getTypes() != null) {
            property.addType("null");
            if (property.getEnum() != null && property.getEnum().stream().allMatch(Objects::nonNull)) {
                state(
                        "enum",
                        Stream.concat(property.getEnum().stream(), Stream.of((Object) null))
                                .toList(),
                        property);
            }
        }
    }

    private static Schema<?> read(JsonNode schema) {
        return Uncheck.get(() -> Json31.mapper().readValue(schema.toString(), JsonSchema.class));
    }

    private static void explain(Annotation[] constraints, Schema<?> schema) {
        for (Annotation constraint : constraints) {
            Explained explained = constraint.annotationType().getAnnotation(Explained.class);
            if (explained != null) {
                append(sentenceOf(constraint, explained), schema);
            } else if (constraint.annotationType().isAnnotationPresent(Constraint.class)) {
                explain(constraint.annotationType().getAnnotations(), schema);
            }
        }
    }

    private static String sentenceOf(Annotation constraint, Explained explained) {
        String sentence = explained.value();
        for (Map.Entry<String, ?> attribute :
                AnnotationUtils.getAnnotationAttributes(constraint).entrySet()) {
            sentence = sentence.replace("{" + attribute.getKey() + "}", String.valueOf(attribute.getValue()));
        }
        return sentence;
    }

    private static void append(String sentence, Schema<?> schema) {
        String before = Objects.requireNonNullElse(schema.getDescription(), "");
        if (!before.contains(sentence)) {
            schema.setDescription(
                    before.isEmpty() ? sentence : StringUtils.trimTrailingCharacter(before, '.') + ". " + sentence);
        }
    }
}
