package com.smartsupplypro.web;

import com.smartsupplypro.validation.EmailAddress;
import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.Nullness;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Shows custom constraints and nullness in the API documentation; springdoc knows only the standard constraints. */
@Component
class ConstraintDocumentation implements ModelConverter, ParameterCustomizer {
    private final Map<String, Class<?>> named = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> javaType = io.swagger.v3.core.util.Json.mapper()
                .constructType(type.getType())
                .getRawClass();
        if (resolved != null && javaType.isRecord()) {
            String reference = resolved.get$ref();
            Schema<?> model = reference == null
                    ? resolved
                    : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
            if (model != null && model.getProperties() != null) {
                describeRecord(javaType, model);
            }
            // Otherwise the later of the two would silently be documented as the earlier.
            if (reference != null && named.computeIfAbsent(reference, name -> javaType) != javaType) {
                throw new IllegalStateException(javaType + " and " + named.get(reference) + " have one schema name");
            }
        }
        return resolved;
    }

    @Override
    public @Nullable Parameter customize(@Nullable Parameter parameter, MethodParameter source) {
        if (parameter != null && parameter.getSchema() != null) {
            describe(source.getParameterAnnotations(), parameter.getSchema());
        }
        return parameter;
    }

    private static void describeRecord(Class<?> type, Schema<?> model) {
        describe(type.getAnnotations(), model);
        Set<String> required = new TreeSet<>();
        for (Field field : RecordType.of(type).fields()) {
            Schema<?> property = model.getProperties().get(RecordReader.nameOf(field));
            if (property != null) {
                describe(field.getAnnotations(), property);
                if (Nullness.forField(field) != Nullness.NULLABLE) {
                    required.add(RecordReader.nameOf(field));
                } else if (property.getTypes() != null) {
                    property.addType("null");
                }
            }
        }
        model.setRequired(List.copyOf(required));
    }

    private static void describe(Annotation[] constraints, Schema<?> schema) {
        for (Annotation constraint : constraints) {
            if (constraint instanceof UnitCost) {
                describe(UnitCost.class.getAnnotations(), schema);
            } else if (constraint instanceof Text text) {
                schema.setMaxLength(text.max());
            } else if (constraint instanceof EmailAddress) {
                schema.setFormat("email");
            } else if (constraint instanceof Money money) {
                BigDecimal max = new BigDecimal(money.max());
                BigDecimal least =
                        money.zeroAllowed() ? BigDecimal.ZERO : BigDecimal.ONE.movePointLeft(money.decimals());
                schema.setMinimum(money.negativeAllowed() ? max.negate() : least);
                schema.setMaximum(max);
            }
            explain(constraint, schema);
        }
    }

    private static void explain(Annotation constraint, Schema<?> schema) {
        Explained explained = constraint.annotationType().getAnnotation(Explained.class);
        if (explained == null) {
            return;
        }
        String sentence = explained.value();
        for (Map.Entry<String, ?> attribute :
                AnnotationUtils.getAnnotationAttributes(constraint).entrySet()) {
            sentence = sentence.replace("{" + attribute.getKey() + "}", String.valueOf(attribute.getValue()));
        }
        String before = Objects.requireNonNullElse(schema.getDescription(), "");
        if (!before.contains(sentence)) {
            schema.setDescription(
                    before.isEmpty() ? sentence : StringUtils.trimTrailingCharacter(before, '.') + ". " + sentence);
        }
    }
}
