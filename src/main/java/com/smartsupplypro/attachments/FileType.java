package com.smartsupplypro.attachments;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;

/** What a file is by its first bytes, whatever its name and its sender say. */
@RequiredArgsConstructor
enum FileType {
    PNG("image/png", "\\x89PNG\\r\\n\\x1a\\n\\x00{3}\\rIHDR.*"),
    JPEG("image/jpeg", "\\xff\\xd8\\xff[\\xc0-\\xfe].*"),
    WEBP("image/webp", "RIFF.{4}WEBPVP8[ LX].*"),
    PDF("application/pdf", "%PDF-\\d\\.\\d.*"),
    OTHER("application/octet-stream", ".*");

    private static final int TELLING_BYTES = 16;

    final String mediaType;
    private final String start;

    static FileType of(byte[] content) {
        String first = new String(content, 0, Math.min(content.length, TELLING_BYTES), StandardCharsets.ISO_8859_1);
        return Stream.of(values())
                .filter(type -> first.matches("(?s)" + type.start))
                .findFirst()
                .orElseThrow();
    }

    boolean isPicture() {
        return this != PDF && this != OTHER;
    }
}
