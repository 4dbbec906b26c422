package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Listing;
import jakarta.validation.ConstraintViolationException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/** Every exception that is not one of the domain's. None of their own texts reaches a client. */
@RestControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
class GlobalExceptionAdvice extends Advice {

    private static final int LARGEST_UPLOAD_MB = 25;

    /** The SQL states of a text, number or time that its column cannot hold. */
    private static final Set<String> OUT_OF_RANGE = Set.of("22001", "22003", "22004", "22008");

    GlobalExceptionAdvice(ErrorResponder responder) {
        super(responder);
    }

    @ExceptionHandler
    void invalidBody(MethodArgumentNotValidException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, InputFailures.of(e));
    }

    @ExceptionHandler
    void invalidArguments(ConstraintViolationException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, InputFailures.of(e));
    }

    @ExceptionHandler
    void invalidParameters(HandlerMethodValidationException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, InputFailures.of(e));
    }

    @ExceptionHandler
    void unreadable(HttpMessageNotReadableException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, InputFailures.of(e));
    }

    @ExceptionHandler
    void missingParameter(MissingServletRequestParameterException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, InputFailures.of(e));
    }

    @ExceptionHandler
    void wrongType(MethodArgumentTypeMismatchException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, InputFailures.of(e));
    }

    @ExceptionHandler({
        RequestRejectedException.class,
        org.apache.tomcat.util.http.InvalidParameterException.class,
        MultipartException.class
    })
    void malformed(Exception e, ServletWebRequest exchange) throws IOException {
        // Asking for any parameter makes Tomcat take in a multipart body, so its limit can surface as either.
        boolean tooLarge = e instanceof MaxUploadSizeExceededException
                || (e instanceof org.apache.tomcat.util.http.InvalidParameterException invalid
                        && invalid.getErrorCode() == 413);
        answer(
                exchange,
                tooLarge
                        ? Failure.of(HttpStatus.CONTENT_TOO_LARGE, "error.limit.import.size", LARGEST_UPLOAD_MB)
                        : Failure.ofStatus(400));
    }

    @ExceptionHandler
    void unauthenticated(AuthenticationException e, ServletWebRequest exchange) throws IOException {
        if (e instanceof InternalAuthenticationServiceException) {
            unexpected(e, exchange);
            return;
        }
        // A Basic challenge would make browsers show their own password dialog.
        answer(exchange, Failure.ofStatus(401).withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer"));
    }

    @ExceptionHandler
    void forbidden(AccessDeniedException e, ServletWebRequest exchange) throws IOException {
        answer(
                exchange,
                Failure.ofStatus(403)
                        .withRemedies(
                                e instanceof ForbiddenException told
                                        ? List.of(new Remedy(told.getAdvice(), List.of()))
                                        : List.of()));
    }

    @ExceptionHandler
    void refusedByDatabase(DataIntegrityViolationException e, ServletWebRequest exchange) throws IOException {
        boolean tooLarge = e.getMostSpecificCause() instanceof SQLException sql
                && OUT_OF_RANGE.contains(String.valueOf(sql.getSQLState()));
        answer(
                exchange,
                tooLarge
                        ? Failure.of(HttpStatus.BAD_REQUEST, "error.limit.value")
                        : Failure.of(HttpStatus.CONFLICT, "error.duplicate.resource"));
    }

    @ExceptionHandler(OptimisticLockingFailureException.class)
    void modifiedMeanwhile(ServletWebRequest exchange) throws IOException {
        answer(exchange, Failure.of(HttpStatus.CONFLICT, "error.concurrent.modification"));
    }

    @ExceptionHandler({NoSuchElementException.class, IllegalArgumentException.class})
    void bareNotFound(RuntimeException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, Failure.ofStatus(404).withTrace(e));
    }

    @ExceptionHandler
    void bareConflict(IllegalStateException e, ServletWebRequest exchange) throws IOException {
        answer(exchange, Failure.of(HttpStatus.CONFLICT, "error.conflict").withTrace(e));
    }

    @ExceptionHandler
    void wrongMethod(HttpRequestMethodNotSupportedException e, ServletWebRequest exchange) throws IOException {
        Listing allowed = Listing.of(e.getHeaders().getAllow());
        answer(
                exchange,
                Failure.of(HttpStatus.METHOD_NOT_ALLOWED, "error.method.not.allowed", e.getMethod(), allowed)
                        .withHeaders(e.getHeaders()));
    }

    @ExceptionHandler
    void notAcceptable(HttpMediaTypeNotAcceptableException e, ServletWebRequest exchange) throws IOException {
        answer(
                exchange,
                Failure.of(HttpStatus.NOT_ACCEPTABLE, "error.not.acceptable", Listing.of(e.getSupportedMediaTypes())));
    }

    @ExceptionHandler(HttpMediaTypeNotSupportedException.class)
    void wrongContentType(ServletWebRequest exchange) throws IOException {
        answer(
                exchange,
                Failure.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "error.media.type.unsupported")
                        .withHeader(HttpHeaders.ACCEPT, MediaType.APPLICATION_JSON_VALUE));
    }

    @ExceptionHandler
    void unexpected(Exception e, ServletWebRequest exchange) throws IOException {
        if (StoreBusyException.isBehind(e)) {
            answer(exchange, Failure.storeBusy());
            return;
        }
        int status = e instanceof org.springframework.web.ErrorResponse known
                ? known.getStatusCode().value()
                : 500;
        answer(exchange, Failure.ofStatus(status).withTrace(status >= 500 ? e : null));
    }
}
