package com.smartsupplypro.error;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** Replaces Tomcat's HTML error page, for requests that it refuses before any filter sees them. */
@Slf4j
@RequiredArgsConstructor
class EnvelopeValve extends ErrorReportValve {
    private final Supplier<ErrorResponder> responder;

    @Override
    protected void report(Request request, Response response, @Nullable Throwable thrown) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        AtomicBoolean connected = new AtomicBoolean();
        response.getCoyoteResponse().action(ActionCode.IS_IO_ALLOWED, connected);
        if (!connected.get()) {
            return;
        }
        MDC.put(CorrelationId.LOG_KEY, CorrelationId.of(request));
        try {
            Failure failure = Failure.ofStatus(response.getStatus());
            responder
                    .get()
                    .send(failure.withTrace(failure.status().is5xxServerError() ? thrown : null), request, response);
            response.finishResponse();
        } catch (IOException e) {
            log.debug("The client left before its error was sent", e);
        } finally {
            MDC.remove(CorrelationId.LOG_KEY);
        }
    }
}
