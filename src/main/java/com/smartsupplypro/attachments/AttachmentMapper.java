package com.smartsupplypro.attachments;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface AttachmentMapper {
    @Mapping(target = "id", expression = "java(Ids.ATTACHMENT.format(attachment.getId()))")
    @Mapping(target = "ownerId", expression = "java(attachment.getOwnerKind().ids.format(attachment.getOwnerId()))")
    @Mapping(target = "size", source = "byteCount")
    AttachmentResponse toResponse(Attachment attachment);
}
