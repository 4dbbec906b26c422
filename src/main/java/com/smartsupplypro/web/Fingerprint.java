package com.smartsupplypro.web;

import com.smartsupplypro.storage.Digests;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** What makes a request the same as an earlier one: its route, its parameters, and what its body says. */
record Fingerprint(
        String method,
        String path,
        Map<String, String[]> parameters,
        @Nullable JsonBody body,
        String uploadDigest) {

    static Fingerprint of(HttpServletRequest request, String uploadDigest) {
        Map<String, String[]> parameters = new TreeMap<>(request.getParameterMap());
        parameters
                .keySet()
                .removeAll(Set.of("lang", WriteArgumentResolver.DRY_RUN, WarningOptions.WARN, WarningOptions.ACCEPT));
        return new Fingerprint(
                request.getMethod(),
                request.getRequestURI(),
                parameters,
                JsonBody.ofCurrentRequest().orElse(null),
                uploadDigest);
    }

    String digest(JsonMapper json) {
        return digestWith(
                body == null
                        ? uploadDigest
                        : List.of(plain(body.said()), body.said().keySet()),
                json);
    }

    boolean matches(String stored, JsonMapper json) {
        return digest(json).equals(stored)
                || (body != null
                        && ReleasedBodies.formsOf(body.said(), json)
                                .anyMatch(form -> digestWith(form, json).equals(stored)));
    }

    private String digestWith(Object content, JsonMapper json) {
        return Digests.sha256(json.writeValueAsBytes(List.of(method, path, parameters, content)));
    }

    /** 1.5 says the same as 1.50. A null says more than an absent field only at the top, where it clears one. */
    private static Object plain(Object said) {
        if (said instanceof Map<?, ?> fields) {
            Map<Object, Object> given = new TreeMap<>();
            fields.forEach(
                    (name, value) -> Optional.ofNullable(value).ifPresent(present -> given.put(name, plain(present))));
            return given;
        }
        if (said instanceof List<?> elements) {
            return elements.stream().map(Fingerprint::plain).toList();
        }
        return said instanceof BigDecimal number ? number.stripTrailingZeros() : said;
    }
}
