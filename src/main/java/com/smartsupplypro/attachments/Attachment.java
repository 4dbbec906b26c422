package com.smartsupplypro.attachments;

import com.smartsupplypro.storage.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;

/** A file's description. Its owner's lock covers it. */
@Getter
@Entity
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Attachment extends VersionedEntity {
    @Enumerated(EnumType.STRING)
    private AttachmentOwner ownerKind;

    private long ownerId;
    private String name;
    private String contentType;
    private int byteCount;
    private boolean picture;
    private String createdBy;
    private Instant createdAt;

    Attachment(AttachmentOwner ownerKind, long ownerId, String name, byte[] content, String createdBy, Instant now) {
        FileType type = FileType.of(content);
        this.ownerKind = ownerKind;
        this.ownerId = ownerId;
        this.name = name;
        contentType = type.mediaType;
        picture = type.isPicture();
        byteCount = content.length;
        this.createdBy = createdBy;
        createdAt = now;
    }

    void moveTo(long survivorId) {
        ownerId = survivorId;
    }
}
