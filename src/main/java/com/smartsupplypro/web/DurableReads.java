package com.smartsupplypro.web;

import com.smartsupplypro.storage.h2.H2File;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Holds an answer back until what it shows is on the disk, so that no read shows a write that a restart would lose. */
@ControllerAdvice(basePackages = "com.smartsupplypro")
@RequiredArgsConstructor
class DurableReads implements ResponseBodyAdvice<Object> {
    private final H2File file;

    // A write has waited for its own commit. Open routes and errors must answer while the store is down.
    @Override
    public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
        return !result.hasMethodAnnotation(SecurityRequirements.class)
                && !result.hasMethodAnnotation(ExceptionHandler.class)
                && !List.of(result.getExecutable().getParameterTypes()).contains(Write.class);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter result,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        file.syncWhatWasRead();
        return body;
    }
}
