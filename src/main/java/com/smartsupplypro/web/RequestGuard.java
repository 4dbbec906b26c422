package com.smartsupplypro.web;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/** Refuses, before any work is done, a request whose wishes the route would otherwise pass over. */
class RequestGuard implements HandlerInterceptor {
    private static final Pattern LIKE_DRY_RUN = Pattern.compile("(?i)dry[-_]?run");

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws HttpMediaTypeNotAcceptableException {
        if (handler instanceof HandlerMethod route) {
            checkAccept(request);
            if (!Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())) {
                checkDryRun(request, route);
            }
        }
        return true;
    }

    static boolean takes(HandlerMethod route, Class<?> argument) {
        return Arrays.stream(route.getMethodParameters())
                .anyMatch(parameter -> parameter.getParameterType() == argument);
    }

    // Spring finds this out only while it writes the answer, when the write has been committed.
    private static void checkAccept(HttpServletRequest request) throws HttpMediaTypeNotAcceptableException {
        boolean routeNamesItsTypes = request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) != null;
        if (!routeNamesItsTypes
                && new AcceptedTypes()
                        .resolveMediaTypes(new ServletWebRequest(request)).stream()
                                .noneMatch(MediaType.APPLICATION_JSON::isCompatibleWith)) {
            throw new HttpMediaTypeNotAcceptableException(List.of(MediaType.APPLICATION_JSON));
        }
    }

    private static void checkDryRun(HttpServletRequest request, HandlerMethod route) {
        for (String name : request.getParameterMap().keySet()) {
            if (LIKE_DRY_RUN.matcher(name).matches()) {
                if (!takes(route, Write.class)) {
                    throw InvalidRequestException.inField(name, Message.of("error.dry.run.unsupported"));
                } else if (!name.equals(WriteArgumentResolver.DRY_RUN)) {
                    throw InvalidRequestException.inField(
                            name, Message.of("error.misspelt.parameter", WriteArgumentResolver.DRY_RUN, name));
                }
            }
        }
    }
}
