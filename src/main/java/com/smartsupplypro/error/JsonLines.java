package com.smartsupplypro.error;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** An answer of one JSON value a line. Unlike any other, it can still end with the envelope after it has begun. */
public final class JsonLines {
    private static final String BEGUN = JsonLines.class.getName();

    private JsonLines() {}

    public static boolean beginIfAccepted(HttpServletRequest request, HttpServletResponse response) {
        if (String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.APPLICATION_NDJSON_VALUE)) {
            response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
            request.setAttribute(BEGUN, true);
        }
        return haveBegun(request);
    }

    static boolean haveBegun(HttpServletRequest request) {
        return request.getAttribute(BEGUN) != null;
    }
}
