package com.smartsupplypro.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** For a path that holds an id, Spring tries each of some 250 routes. This has it try those with the same first two segments first. */
@Component
class RouteLookup implements WebMvcRegistrations {
    @Override
    public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
        return new RequestMappingHandlerMapping() {
            private final Set<String> wholePaths = ConcurrentHashMap.newKeySet();

            @Override
            protected Set<String> getDirectPaths(RequestMappingInfo route) {
                wholePaths.addAll(route.getDirectPaths());
                return Stream.concat(
                                route.getDirectPaths().stream(),
                                route.getPatternValues().stream().map(RouteLookup::groupOf))
                        .collect(Collectors.toSet());
            }

            @Override
            protected @Nullable HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request)
                    throws Exception {
                return super.lookupHandlerMethod(wholePaths.contains(path) ? path : groupOf(path), request);
            }
        };
    }

    private static String groupOf(String path) {
        int end = path.indexOf('/', path.indexOf('/', 1) + 1);
        return (end <= 0 ? path : path.substring(0, end)) + "/**";
    }
}
