package com.smartsupplypro.web.schema;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Rule;
import com.smartsupplypro.validation.RuleCheck;
import com.smartsupplypro.validation.Scalars;
import jakarta.validation.Constraint;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Field;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.StringUtils;

/** Reads what a request's field demands from its type and its constraints, those that these are composed of too. */
final class FieldRules {
    private FieldRules() {}

    static Keywords of(Field field) {
        Keywords keywords = of(field.getType(), field.getAnnotations());
        if (field.getType() == List.class && field.getAnnotatedType() instanceof AnnotatedParameterizedType list) {
            Class<?> element = RecordType.elementType(field);
            readType(element, keywords.elements());
            read(list.getAnnotatedActualTypeArguments()[0].getAnnotations(), element, keywords.elements(), null);
        }
        return keywords;
    }

    static Keywords of(Class<?> type, Annotation[] constraints) {
        Keywords keywords = new Keywords();
        readType(type, keywords);
        read(constraints, type, keywords, null);
        return keywords;
    }

    /** As {@link Scalars} reads it. */
    private static void readType(Class<?> type, Keywords keywords) {
        keywords.explain("type", Scalars.expected(type).reason());
        if (type.isEnum()) {
            keywords.explain("enum", Scalars.expected(type).reason());
        } else if (type == LocalDate.class) {
            keywords.explain("format", Scalars.expected(type).reason());
        } else if (type == Moment.class) {
            keywords.add(
                    Rule.pattern(Moment.FORM, Scalars.expected(type).reason().key()), Map.of());
        } else if (type == Quantity.class) {
            keywords.add(
                    "multipleOf", Quantity.step(Quantity.DECIMALS).toDecimal(), Quantity.expected(Quantity.DECIMALS));
        }
    }

    /** {@code whole} is the message of a composed constraint that reports as one. */
    private static void read(Annotation[] annotations, Class<?> type, Keywords keywords, @Nullable String whole) {
        for (Annotation constraint : annotations) {
            Constraint definition = constraint.annotationType().getAnnotation(Constraint.class);
            Map<String, Object> attributes = AnnotationUtils.getAnnotationAttributes(constraint);
            // One of a group does not hold on every route.
            if (definition != null && attributes.get("groups") instanceof Class<?>[] groups && groups.length == 0) {
                String key = StringUtils.deleteAny(
                        Objects.requireNonNullElse(whole, (String) attributes.get("message")), "{}");
                readStandard(constraint, type, keywords, new Message(key, attributes));
                Stream.of(definition.validatedBy())
                        .filter(RuleCheck.class::isAssignableFrom)
                        .flatMap(check -> rulesOf(check, constraint).stream())
                        .forEach(rule -> keywords.add(rule, attributes));
                read(
                        constraint.annotationType().getAnnotations(),
                        type,
                        keywords,
                        constraint.annotationType().isAnnotationPresent(ReportAsSingleViolation.class) ? key : whole);
            }
        }
    }

    private static void readStandard(Annotation constraint, Class<?> type, Keywords keywords, Message message) {
        String measure = type == List.class ? "Items" : "Length";
        if (constraint instanceof NotNull || constraint instanceof NotBlank || constraint instanceof NotEmpty) {
            keywords.require(message);
            // An empty text is read as none.
            if ((type == String.class || constraint instanceof NotEmpty)
                    && !keywords.values().containsKey("min" + measure)) {
                keywords.add("min" + measure, 1, message);
            }
        } else if (constraint instanceof Size size) {
            if (size.min() > 0) {
                keywords.add("min" + measure, size.min(), message);
            }
            if (size.max() < Integer.MAX_VALUE) {
                keywords.add("max" + measure, size.max(), message);
            }
        } else if (constraint instanceof Email) {
            keywords.add("format", "email", message);
        } else {
            standardRule(constraint, message.key()).ifPresent(rule -> keywords.add(rule, message.arguments()));
        }
    }

    private static Optional<Rule> standardRule(Annotation constraint, String message) {
        if (constraint instanceof Min min) {
            return Optional.of(Rule.minimum(min.value(), message));
        } else if (constraint instanceof Max max) {
            return Optional.of(Rule.maximum(max.value(), message));
        } else if (constraint instanceof Pattern pattern) {
            return Optional.of(Rule.pattern(pattern.regexp(), message));
        } else if (!(constraint instanceof Null)
                && constraint.annotationType().getPackage() == Null.class.getPackage()) {
            throw new IllegalStateException(
                    "No schema would show " + constraint + ". Use a RuleCheck, or add it here.");
        }
        return Optional.empty();
    }

    @SuppressWarnings("unchecked")
    private static List<Rule> rulesOf(Class<?> check, Annotation constraint) {
        return ((RuleCheck<Annotation, ?>) BeanUtils.instantiateClass(check)).rulesOf(constraint);
    }
}
