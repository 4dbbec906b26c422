package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Describes the framework's complaints about a request's body and parameters. */
final class InputFailures {
    private InputFailures() {}

    static Failure of(MethodArgumentNotValidException e) {
        List<ConstraintViolation<?>> violations = new ArrayList<>();
        e.getAllErrors().forEach(error -> violations.add(error.unwrap(ConstraintViolation.class)));
        return listing("error.validation", violations);
    }

    static Failure of(ConstraintViolationException e) {
        return listing("error.constraint.violation", e.getConstraintViolations());
    }

    static Failure of(HandlerMethodValidationException e) {
        List<ConstraintViolation<?>> violations = new ArrayList<>();
        for (ParameterValidationResult result : e.getParameterValidationResults()) {
            result.getResolvableErrors()
                    .forEach(error -> violations.add(result.unwrap(error, ConstraintViolation.class)));
        }
        return listing("error.constraint.violation", violations);
    }

    static Failure of(HttpMessageNotReadableException e) {
        return e instanceof UnreadableBodyException described
                ? described.toFailure()
                : Failure.of(HttpStatus.BAD_REQUEST, "error.invalid.format", Message.of("error.json.object.expected"));
    }

    static Failure of(MissingServletRequestParameterException e) {
        Message message = Message.of("error.missing.parameter", e.getParameterName(), shownName(e.getParameterType()));
        return inParameter(e.getParameterName(), message, null);
    }

    static Failure of(MethodArgumentTypeMismatchException e) {
        Class<?> type =
                ClassUtils.resolvePrimitiveIfNecessary(Objects.requireNonNullElse(e.getRequiredType(), String.class));
        String typeName = shownName(type.getSimpleName());
        Message message = Message.of("error.invalid.parameter", typeName, e.getName(), e.getValue());
        if (type.isEnum()) {
            message = Message.of(
                    "error.invalid.parameter.choices", message, Listing.of(List.of(type.getEnumConstants())));
        }
        return inParameter(e.getName(), message, e.getValue()).withCode("error.invalid.parameter");
    }

    private static Failure inParameter(String name, Message message, @Nullable Object value) {
        return Failure.of(HttpStatus.BAD_REQUEST, message).blaming(List.of(new FieldFault(name, message, value)));
    }

    private static Failure listing(String key, Collection<? extends ConstraintViolation<?>> violations) {
        List<FieldFault> faults = Violations.toFaults(violations);
        return Failure.of(HttpStatus.BAD_REQUEST, key, FieldFault.describe(faults))
                .blaming(faults);
    }

    // Clients know a quantity as an Integer, which it is unless its item has decimals.
    private static String shownName(String type) {
        return switch (type) {
            case "Moment" -> "DateTime";
            case "Quantity" -> "Integer";
            default -> type;
        };
    }
}
