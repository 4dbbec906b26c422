package com.smartsupplypro.attachments;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface AttachmentRepository extends JpaRepository<Attachment, Long> {
    Optional<Attachment> findOneById(long id);

    boolean existsByIdAndOwnerId(long id, long ownerId);

    List<Attachment> findByOwnerKindAndOwnerIdOrderById(AttachmentOwner kind, long ownerId);

    long countByOwnerKindAndOwnerId(AttachmentOwner kind, long ownerId);
}
