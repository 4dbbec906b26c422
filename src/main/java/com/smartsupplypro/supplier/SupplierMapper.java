package com.smartsupplypro.supplier;

import com.smartsupplypro.storage.Ids;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface SupplierMapper {
    @Mapping(target = "id", expression = "java(Ids.SUPPLIER.format(supplier.getId()))")
    SupplierResponse toResponse(Supplier supplier);

    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    SupplierRequest toRequest(Supplier supplier);
}
