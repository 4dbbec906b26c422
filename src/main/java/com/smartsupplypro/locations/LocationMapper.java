package com.smartsupplypro.locations;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
public interface LocationMapper {
    String PARENT = "java(location.getParentId() == Location.TOP ? null : Ids.LOCATION.format(location.getParentId()))";

    @Mapping(target = "id", expression = "java(Ids.LOCATION.format(location.getId()))")
    @Mapping(target = "parentId", expression = PARENT)
    @Mapping(target = "isDefault", expression = "java(location.getId() == Location.DEFAULT)")
    LocationResponse toResponse(Location location);

    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "parentId", expression = PARENT)
    LocationRequest toRequest(Location location);
}
