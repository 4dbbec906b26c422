package com.smartsupplypro.web;

import java.net.URI;
import org.springframework.http.ResponseEntity;

public final class Responses {
    private Responses() {}

    /** May become a 304. A GET whose fields can change without the version returns the bare record instead. */
    public static <T extends Versioned> ResponseEntity<T> ok(T record) {
        return ResponseEntity.ok().eTag(Long.toString(record.version())).body(record);
    }

    static <T extends Versioned> ResponseEntity<T> created(String collection, T record) {
        return createdAt(collection, record.id())
                .eTag(Long.toString(record.version()))
                .body(record);
    }

    /** The address has no host, so it is right behind any proxy. */
    public static ResponseEntity.BodyBuilder createdAt(String collection, String id) {
        return ResponseEntity.created(URI.create(collection + "/" + id));
    }
}
