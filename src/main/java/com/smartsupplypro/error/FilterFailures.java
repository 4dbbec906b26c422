package com.smartsupplypro.error;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Lets code that runs outside a controller answer through the same advices. */
@Component
public class FilterFailures {
    private final HandlerExceptionResolver advices;

    FilterFailures(@Lazy @Qualifier("handlerExceptionResolver") HandlerExceptionResolver advices) {
        this.advices = advices;
    }

    public void answer(HttpServletRequest request, HttpServletResponse response, Exception failure) {
        advices.resolveException(request, response, null, failure);
    }
}
