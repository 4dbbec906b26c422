package com.smartsupplypro.fields;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface FieldMapper {
    @Mapping(target = "id", expression = "java(Ids.FIELD.format(field.getId()))")
    @Mapping(target = "on", source = "owner")
    FieldResponse toResponse(OwnField field);

    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "on", source = "owner")
    FieldRequest toRequest(OwnField field);

    FieldDefinition toDefinition(OwnField field);
}
