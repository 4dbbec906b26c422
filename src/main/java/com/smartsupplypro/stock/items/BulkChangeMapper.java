package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemRequest;
import org.mapstruct.Mapper;
import org.mapstruct.ReportingPolicy;

@Mapper(unmappedTargetPolicy = ReportingPolicy.IGNORE)
interface BulkChangeMapper {
    /** The request has nothing but these fields. */
    ItemRequest toRequest(BulkChange.SharedFields fields);
}
