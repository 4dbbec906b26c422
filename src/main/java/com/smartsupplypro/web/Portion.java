package com.smartsupplypro.web;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.util.UriComponentsBuilder;

/** Some rows of a long list. {@code before} continues it, where there are more. */
public record Portion<T>(List<T> rows, @Nullable String before) {
    public static final int LARGEST = 1000;

    /** From rows that were read with one to spare, which tells whether there are more. */
    public static <T> Portion<T> cutFrom(List<T> rows, int limit, Function<T, String> id) {
        return rows.size() > limit
                ? new Portion<>(rows.subList(0, limit), id.apply(rows.get(limit - 1)))
                : new Portion<>(rows, null);
    }

    public <R> Portion<R> map(Function<List<T>, List<R>> mapper) {
        return new Portion<>(mapper.apply(rows), before);
    }

    /** {@code address} is the request's own, already encoded. */
    public ResponseEntity<List<T>> linkedFrom(UriComponentsBuilder address) {
        ResponseEntity.BodyBuilder response = ResponseEntity.ok();
        if (before != null) {
            response.header(
                    HttpHeaders.LINK,
                    "<" + address.replaceQueryParam("before", before).build().toUriString() + ">; rel=\"next\"");
        }
        return response.body(rows);
    }
}
