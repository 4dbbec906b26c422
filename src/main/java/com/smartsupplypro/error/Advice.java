package com.smartsupplypro.error;

import java.io.IOException;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.web.context.request.ServletWebRequest;

/** What both advices do with a failure once they have described it. */
@RequiredArgsConstructor
abstract class Advice {
    private final ErrorResponder responder;

    void answer(ServletWebRequest exchange, Failure failure) throws IOException {
        responder.send(failure, exchange.getRequest(), Objects.requireNonNull(exchange.getResponse()));
    }
}
