package com.smartsupplypro.locations.lots;

import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
interface LotMapper {
    @Mapping(target = "id", ignore = true)
    LotRequest toRequest(Lot lot);
}
