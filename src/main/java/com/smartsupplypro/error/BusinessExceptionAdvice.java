package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.ServletWebRequest;

@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class BusinessExceptionAdvice extends Advice {

    BusinessExceptionAdvice(ErrorResponder responder) {
        super(responder);
    }

    @ExceptionHandler
    void invalid(InvalidRequestException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.BAD_REQUEST, e).withMessage(Message.of("error.validation", e.reason())));
    }

    @ExceptionHandler
    void invalidFields(InvalidFieldsException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.BAD_REQUEST, e).withFaultCount(e.getFaultCount()));
    }

    @ExceptionHandler
    void notFound(NotFoundException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.NOT_FOUND, e));
    }

    @ExceptionHandler
    void duplicate(DuplicateResourceException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.CONFLICT, e).withDuplicate(e.duplicate()));
    }

    @ExceptionHandler
    void conflict(BusinessStateException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.CONFLICT, e));
    }

    @ExceptionHandler
    void doubtful(WarningException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.CONFLICT, e).withWarnings(e.warnings()));
    }

    @ExceptionHandler
    void stale(StaleVersionException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.PRECONDITION_FAILED, e));
    }

    @ExceptionHandler
    void tooLarge(TooLargeException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.CONTENT_TOO_LARGE, e));
    }

    @ExceptionHandler
    void throttled(TooManyAttemptsException e, ServletWebRequest exchange) throws IOException {
        answer(
                exchange,
                failure(HttpStatus.TOO_MANY_REQUESTS, e)
                        .withHeader(HttpHeaders.RETRY_AFTER, Long.toString(e.getRetryAfterSeconds())));
    }

    @ExceptionHandler
    void refusedElsewhere(RefusedElsewhereException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, failure(HttpStatus.BAD_GATEWAY, e));
    }

    @ExceptionHandler(StoreBusyException.class)
    void busy(ServletWebRequest exchange) throws IOException {
        answer(exchange, Failure.storeBusy());
    }

    private static Failure failure(HttpStatus status, DomainException e) {
        return Failure.of(status, e.reason()).blaming(e.faults()).withRemedies(e.remedies());
    }
}
