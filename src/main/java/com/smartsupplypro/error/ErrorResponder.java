package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.RequestLanguage;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The one place where a failure is translated, logged, counted and put into the envelope. */
@Slf4j
@Component
@RequiredArgsConstructor
class ErrorResponder {
    private final Catalog catalog;
    private final RequestLanguage languages;
    private final MeterRegistry meters;
    private final JsonMapper json;

    void send(Failure failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        String language = languages.of(request);
        ErrorResponse envelope = envelope(failure, language);
        log(failure, request);
        meters.counter(
                        "ssp.errors",
                        "code",
                        failure.code(),
                        "status",
                        Integer.toString(failure.status().value()))
                .increment();
        if (response.isCommitted()) {
            endStream(envelope, request, response);
            return;
        }
        boolean asProblem = ProblemDetails.areWantedBy(request);
        Object body = asProblem
                ? ProblemDetails.of(envelope, failure, request, message -> catalog.translate(message, language))
                : envelope;
        response.resetBuffer();

        response.setStatus(failure.status().value());
        response.setContentType(
                asProblem ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : MediaType.APPLICATION_JSON_VALUE);
        response.setHeader(CorrelationId.HEADER, envelope.getCorrelationId());
        response.setHeader(HttpHeaders.CONTENT_LANGUAGE, language);
        failure.headers().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        byte[] bytes = json.writeValueAsBytes(body);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    private ErrorResponse envelope(Failure failure, String language) {
        Map<String, String> fieldErrors = new LinkedHashMap<>();
        for (FieldFault fault : failure.faults()) {
            fieldErrors.putIfAbsent(Catalog.shorten(fault.field()), catalog.translate(fault.message(), language));
        }
        return ErrorResponse.builder()
                .status(failure.status())
                .message(failure.text(message -> catalog.translate(message, language)))
                .code(failure.code())
                .fieldErrors(fieldErrors)
                .faultCount(failure.faultCount())
                .duplicate(failure.duplicate())
                .warnings(failure.warnings().stream()
                        .map(warning -> WarningResponse.of(warning, catalog.translate(warning.message(), language)))
                        .toList())
                .remedies(failure.remedies().stream()
                        .flatMap(remedy -> remedy.options().stream())
                        .distinct()
                        .toList())
                .body();
    }

    // The status has left already. A stream of JSON lines can still end with the envelope; any other must break off.
    private void endStream(ErrorResponse envelope, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (!JsonLines.haveBegun(request)) {
            throw new IOException("The response had begun when the request failed");
        }
        response.getOutputStream().write(json.writeValueAsBytes(envelope));
        response.getOutputStream().write('\n');
    }

    // Names the fields, never their values: a value may be a secret.
    private static void log(Failure failure, HttpServletRequest request) {
        log.atLevel(failure.status().is5xxServerError() ? org.slf4j.event.Level.ERROR : org.slf4j.event.Level.WARN)
                .setCause(failure.trace())
                .log(
                        "{} {} answered {} {} {}",
                        request.getMethod(),
                        Catalog.shorten(String.valueOf(request.getRequestURI())),
                        failure.status().value(),
                        failure.code(),
                        Catalog.shorten(Stream.concat(
                                        failure.faults().stream().map(FieldFault::field),
                                        failure.warnings().stream()
                                                .map(warning -> warning.kind().code())
                                                .distinct())
                                .collect(Collectors.joining(" "))));
    }
}
