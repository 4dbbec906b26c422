package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
public interface ItemMapper {
    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "supplierId", expression = "java(Ids.SUPPLIER.formatIfAny(item.getSupplierId()))")
    @Mapping(target = "homeLocationId", expression = "java(Ids.LOCATION.formatIfAny(item.getHomeLocationId()))")
    @Mapping(target = "codes", expression = "java(item.furtherCodes())")
    ItemRequest toRequest(Item item);
}
