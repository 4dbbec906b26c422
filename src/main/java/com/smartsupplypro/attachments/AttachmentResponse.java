package com.smartsupplypro.attachments;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

public record AttachmentResponse(
        String id,

        @Schema(description = "The item, supplier, order, bill or lot")
        String ownerId,

        String name,

        @Schema(description = "By its content. Any but a PNG, JPEG, WebP or PDF file is application/octet-stream.")
        String contentType,

        @Schema(description = "In bytes") int size,
        boolean picture,
        String createdBy,
        Instant createdAt) {}
