package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Everything about a failure but its language and its form. */
@With
record Failure(
        HttpStatus status,
        String code,
        Message message,
        List<FieldFault> faults,
        @Nullable Integer faultCount,
        @Nullable Duplicate duplicate,
        List<Remedy> remedies,
        List<Warning> warnings,
        HttpHeaders headers,
        @Nullable Throwable trace) {

    static Failure of(HttpStatus status, Message message) {
        return new Failure(
                status, message.key(), message, List.of(), null, null, List.of(), List.of(), HttpHeaders.EMPTY, null);
    }

    static Failure of(HttpStatus status, String key, @Nullable Object... arguments) {
        return of(status, Message.of(key, arguments));
    }

    /** For a refusal of which only the status is known. */
    static Failure ofStatus(int code) {
        HttpStatus status = Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.BAD_REQUEST);
        return of(
                status,
                switch (code) {
                    case 401 -> "error.unauthorized";
                    case 403 -> "error.forbidden";
                    case 404 -> "error.not.found";
                    case 405, 501, 505 -> "error.request.unsupported";
                    case 413, 414, 431 -> "error.limit.request";
                    default -> status.is5xxServerError() ? "error.internal.server.error" : "error.request.malformed";
                });
    }

    static Failure storeBusy() {
        return of(HttpStatus.SERVICE_UNAVAILABLE, new StoreBusyException().reason())
                .withHeader(HttpHeaders.RETRY_AFTER, Integer.toString(StoreBusyException.RETRY_AFTER_SECONDS));
    }

    /** Where nothing is wrong but that a limit was passed, the code says so. */
    Failure blaming(List<FieldFault> faults) {
        boolean onlyLimits = !faults.isEmpty()
                && faults.stream().allMatch(fault -> fault.message().isAboutLimit());
        return withFaults(faults).withCode(onlyLimits ? faults.get(0).message().key() : code);
    }

    /** The message, and then each remedy's advice as a sentence of its own. */
    String text(Function<Message, String> translate) {
        return remedies.stream()
                .map(Remedy::advice)
                .filter(Objects::nonNull)
                .map(translate)
                .reduce(translate.apply(message), (text, advice) -> text + (text.endsWith(".") ? " " : ". ") + advice);
    }

    Failure withHeader(String name, String value) {
        HttpHeaders header = new HttpHeaders();
        header.set(name, value);
        return withHeaders(header);
    }
}
