package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.validator.engine.HibernateConstraintViolation;
import org.springframework.util.StringUtils;

/** Turns Bean Validation's findings into one fault a field: the most basic one. */
public final class Violations {
    private static final List<String> MOST_BASIC_FIRST = List.of("NotNull", "NotBlank", "NotEmpty", "Text", "Size");

    private Violations() {}

    public static List<FieldFault> toFaults(Collection<? extends ConstraintViolation<?>> violations) {
        return FieldFault.firstOfEach(violations.stream()
                .sorted(Comparator.<ConstraintViolation<?>>comparingInt(Violations::rank)
                        .thenComparing(violation -> violation.getMessageTemplate()))
                .flatMap(Violations::faultsIn)
                .toList());
    }

    private static int rank(ConstraintViolation<?> violation) {
        String constraint = violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName();
        int rank = MOST_BASIC_FIRST.indexOf(constraint);
        return rank < 0 ? MOST_BASIC_FIRST.size() : rank;
    }

    private static Stream<FieldFault> faultsIn(ConstraintViolation<?> violation) {
        List<?> listed =
                violation instanceof HibernateConstraintViolation<?> own ? own.getDynamicPayload(List.class) : null;
        if (listed == null) {
            return Stream.of(toFault(violation));
        }
        String path = jsonPath(violation.getPropertyPath());
        return listed.stream()
                .map(FieldFault.class::cast)
                .map(fault -> path.contains(".") ? fault.under(path.substring(0, path.lastIndexOf('.'))) : fault);
    }

    private static FieldFault toFault(ConstraintViolation<?> violation) {
        String key = StringUtils.deleteAny(violation.getMessageTemplate(), "{}");
        Message message = new Message(key, violation.getConstraintDescriptor().getAttributes());
        // A rule about a whole record has no one value.
        Object value = violation.getInvalidValue() instanceof Record
                        && violation.getInvalidValue().equals(violation.getLeafBean())
                ? null
                : violation.getInvalidValue();
        return new FieldFault(jsonPath(violation.getPropertyPath()), message, value);
    }

    // A violation in a service's argument starts with the method and the parameter, which no client knows.
    private static String jsonPath(jakarta.validation.Path path) {
        StringBuilder json = new StringBuilder();
        String parameter = "";
        for (jakarta.validation.Path.Node node : path) {
            if (node.getIndex() != null) {
                json.append('[').append(node.getIndex()).append(']');
            }
            if (node.getKind() == ElementKind.PARAMETER) {
                parameter = node.getName();
            } else if (node.getKind() == ElementKind.PROPERTY) {
                json.append(json.isEmpty() ? "" : ".").append(node.getName());
            }
        }
        return json.isEmpty() ? parameter : json.toString();
    }
}
