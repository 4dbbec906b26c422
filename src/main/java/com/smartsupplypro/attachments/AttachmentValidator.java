package com.smartsupplypro.attachments;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class AttachmentValidator {
    private static final int MOST_OF_ONE = 200;

    private final AttachmentRepository attachments;
    private final AttachmentOwners owners;

    long existingOwner(AttachmentOwner kind, String id) {
        if (!owners.exists(kind, kind.ids.parse(id))) {
            throw kind.ids.notFound(id);
        }
        return kind.ids.parse(id);
    }

    /** It locks the owner, and gives its key. */
    long checkUpload(AttachmentOwner kind, String id, byte[] content) {
        long ownerId = kind.ids.parse(id);
        if (!owners.lock(kind, ownerId)) {
            throw kind.ids.notFound(id);
        } else if (content.length == 0) {
            throw InvalidRequestException.inField("file", Message.of("validation.attachment.empty"));
        } else if (attachments.countByOwnerKindAndOwnerId(kind, ownerId) >= MOST_OF_ONE) {
            throw new BusinessStateException("error.limit.attachments", MOST_OF_ONE);
        }
        return ownerId;
    }

    Attachment existing(String id) {
        return attachments.findOneById(Ids.ATTACHMENT.parse(id)).orElseThrow(() -> Ids.ATTACHMENT.notFound(id));
    }

    Attachment lockExisting(String id) {
        Attachment attachment = existing(id);
        owners.lock(attachment.getOwnerKind(), attachment.getOwnerId());
        // Whoever had the lock first may have deleted it.
        if (!attachments.existsByIdAndOwnerId(attachment.getId(), attachment.getOwnerId())) {
            throw Ids.ATTACHMENT.notFound(id);
        }
        return attachment;
    }
}
