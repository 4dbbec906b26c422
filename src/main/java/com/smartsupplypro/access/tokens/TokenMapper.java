package com.smartsupplypro.access.tokens;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface TokenMapper {
    @Mapping(target = "id", expression = "java(Ids.TOKEN.format(stored.getId()))")
    @Mapping(target = "token", ignore = true)
    @Mapping(target = "withToken", ignore = true)
    TokenResponse toResponse(ApiToken stored);
}
