package com.smartsupplypro.web;

import com.smartsupplypro.validation.ExpectedVersion;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.ETag;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Gives a record's version as its ETag, after Spring has looked for {@code If-None-Match}. The answer is then never
 * 304, which would be wrong for a record with fields that change without its version.
 */
@ControllerAdvice
class VersionTags implements ResponseBodyAdvice<Object> {
    // Apache adds the encoding to the tag of an answer that it compresses.
    private static final Pattern ENCODING = Pattern.compile("-(gzip|br|deflate|zstd)$");
    private static final Pattern UNQUOTED = Pattern.compile("(?<=^|,)\\s*(?:W/)?(\\d+)\\s*(?=,|$)");

    /** Weak tags count too, since a proxy that compresses answers weakens them. So does a version without quotes. */
    static ExpectedVersion expectedBy(String @Nullable [] ifMatch) {
        if (ifMatch == null) {
            return ExpectedVersion.ANY;
        }
        List<ETag> tags = Stream.of(ifMatch)
                .flatMap(line -> ETag.parse(UNQUOTED.matcher(line).replaceAll("\"$1\"")).stream())
                .toList();
        return tags.stream().anyMatch(ETag::isWildcard)
                ? ExpectedVersion.ANY
                : new ExpectedVersion(tags.stream()
                        .map(tag -> ENCODING.matcher(tag.tag()).replaceFirst(""))
                        .collect(Collectors.toSet()));
    }

    @Override
    public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
        return Versioned.class.isAssignableFrom(result.getParameterType());
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter result,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body instanceof Versioned record) {
            response.getHeaders().setETag(Long.toString(record.version()));
        }
        return body;
    }
}
