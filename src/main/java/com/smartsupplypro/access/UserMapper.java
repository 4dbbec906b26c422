package com.smartsupplypro.access;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface UserMapper {
    @Mapping(target = "id", expression = "java(Ids.USER.format(account.getId()))")
    @Mapping(target = "hasPassword", expression = "java(account.getPasswordHash() != null)")
    UserResponse toResponse(Account account);
}
