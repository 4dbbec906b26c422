package com.smartsupplypro.attachments;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes({"attachment.created", "attachment.deleted"})
@RequiredArgsConstructor
public class AttachmentService {
    private final AttachmentRepository attachments;
    private final AttachmentParts parts;
    private final AttachmentValidator validator;
    private final AttachmentMapper mapper;
    private final BusinessCalendar calendar;
    private final Events events;

    private record Facts(String ownerId, String name, int size) {}

    /** Its thumbnail is made before anything is locked. */
    public AttachmentResponse attach(AttachmentOwner kind, String id, @Valid FileName file, byte[] content) {
        Optional<byte[]> thumbnail = FileType.of(content).isPicture() ? Thumbnail.of(content) : Optional.empty();
        long ownerId = validator.checkUpload(kind, id, content);
        Attachment attachment = attachments.saveAndFlush(new Attachment(
                kind,
                ownerId,
                Objects.requireNonNullElse(file.name(), "attachment"),
                content,
                CurrentUser.email(),
                calendar.now()));
        parts.insert(attachment.getId(), content);
        thumbnail.ifPresent(small -> parts.insertThumbnail(attachment.getId(), small));
        return published("attachment.created", attachment, true);
    }

    @Transactional(readOnly = true)
    List<AttachmentResponse> list(AttachmentOwner kind, String id) {
        return of(kind, validator.existingOwner(kind, id)).stream()
                .map(mapper::toResponse)
                .toList();
    }

    @Transactional(readOnly = true)
    AttachmentResponse get(String id) {
        return mapper.toResponse(validator.existing(id));
    }

    @Transactional(readOnly = true)
    Optional<byte[]> thumbnailOf(AttachmentResponse file) {
        return parts.thumbnailOf(Ids.ATTACHMENT.parse(file.id()));
    }

    @Transactional(readOnly = true)
    void copy(AttachmentResponse file, OutputStream out) throws IOException {
        parts.copy(Ids.ATTACHMENT.parse(file.id()), file.size(), out);
    }

    void delete(String id) {
        remove(validator.lockExisting(id));
    }

    /** Of a locked record that is about to go. */
    public void deleteAll(AttachmentOwner kind, long ownerId) {
        of(kind, ownerId).forEach(this::remove);
    }

    /** In a merge, which has locked both. */
    public void moveAll(AttachmentOwner kind, long duplicateId, long survivorId) {
        of(kind, duplicateId).forEach(attachment -> attachment.moveTo(survivorId));
        attachments.flush();
    }

    private List<Attachment> of(AttachmentOwner kind, long ownerId) {
        return attachments.findByOwnerKindAndOwnerIdOrderById(kind, ownerId);
    }

    private void remove(Attachment attachment) {
        published("attachment.deleted", attachment, false);
        parts.delete(attachment.getId());
        attachments.delete(attachment);
    }

    private AttachmentResponse published(String type, Attachment attachment, boolean isNew) {
        AttachmentResponse file = mapper.toResponse(attachment);
        Facts facts = new Facts(file.ownerId(), file.name(), file.size());
        events.changed(
                type,
                file.id(),
                file.name(),
                isNew ? Changes.between(null, facts) : Changes.between(facts, null),
                attachment.getOwnerKind() == AttachmentOwner.ITEM ? List.of(file.ownerId()) : List.of());
        return file;
    }
}
