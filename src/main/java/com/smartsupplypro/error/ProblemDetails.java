package com.smartsupplypro.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The envelope in the form of RFC 9457. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(name = "Problem")
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String instance,
        String code,
        String timestamp,
        String correlationId,
        List<ProblemField> errors,
        @Nullable Integer faultCount,
        @Nullable String resourceType,
        @Nullable String conflictField,
        @Nullable String duplicateValue,
        @Nullable List<String> remedies,
        @Nullable List<WarningResponse> warnings) {
    /** Without warnings, as programs that were written against 1.1.0 call it. */
    public ProblemDetails(
            String type,
            String title,
            int status,
            String detail,
            @Nullable String instance,
            String code,
            String timestamp,
            String correlationId,
            List<ProblemField> errors,
            @Nullable Integer faultCount,
            @Nullable String resourceType,
            @Nullable String conflictField,
            @Nullable String duplicateValue,
            @Nullable List<String> remedies) {
        this(
                type,
                title,
                status,
                detail,
                instance,
                code,
                timestamp,
                correlationId,
                errors,
                faultCount,
                resourceType,
                conflictField,
                duplicateValue,
                remedies,
                null);
    }

    private static final Pattern SECRET = Pattern.compile("(?i)pass|pwd|token|secret");

    public record ProblemField(
            String field,
            String code,
            String message,
            @Nullable Object rejectedValue) {}

    static boolean areWantedBy(HttpServletRequest request) {
        try {
            List<MediaType> accepted = MediaType.parseMediaTypes(request.getHeader(HttpHeaders.ACCEPT));
            double weight = weightOf(MediaType.APPLICATION_PROBLEM_JSON, accepted);
            return weight > 0 && weight >= weightOf(MediaType.APPLICATION_JSON, accepted);
        } catch (InvalidMediaTypeException e) {
            return false;
        }
    }

    static ProblemDetails of(
            ErrorResponse envelope, Failure failure, HttpServletRequest request, Function<Message, String> translate) {
        List<ProblemField> errors = failure.faults().stream()
                .map(fault -> new ProblemField(
                        Catalog.shorten(fault.field()),
                        fault.message().key(),
                        translate.apply(fault.message()),
                        echo(fault)))
                .toList();
        return new ProblemDetails(
                "about:blank",
                failure.status().getReasonPhrase(),
                failure.status().value(),
                envelope.getMessage(),
                request.getRequestURI(),
                failure.code(),
                envelope.getTimestamp(),
                envelope.getCorrelationId(),
                errors,
                envelope.getFaultCount(),
                envelope.getResourceType(),
                envelope.getConflictField(),
                envelope.getDuplicateValue(),
                envelope.getRemedies(),
                envelope.getWarnings());
    }

    private static double weightOf(MediaType type, List<MediaType> accepted) {
        return accepted.stream()
                .filter(type::equalsTypeAndSubtype)
                .mapToDouble(MediaType::getQualityValue)
                .max()
                .orElse(0);
    }

    // Only plain values: a class-level constraint rejects the whole request, which may hold a password.
    private static @Nullable Object echo(FieldFault fault) {
        Object value = fault.rejectedValue();
        if (SECRET.matcher(fault.field()).find()) {
            return null;
        }
        if (value instanceof String text) {
            return Catalog.shorten(text);
        }
        return value instanceof Number || value instanceof Boolean || value instanceof Enum ? value : null;
    }
}
