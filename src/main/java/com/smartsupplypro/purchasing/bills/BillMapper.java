package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.storage.Ids;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface BillMapper {
    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "total", ignore = true)
    @Mapping(target = "date", source = "billedOn")
    @Mapping(target = "supplierId", expression = "java(Ids.SUPPLIER.format(bill.getSupplierId()))")
    BillRequest toRequest(Bill bill);

    @Mapping(target = "sku", ignore = true)
    @Mapping(target = "itemId", expression = "java(Ids.ITEM.formatIfAny(line.itemId()))")
    @Mapping(target = "orderId", expression = "java(Ids.ORDER.formatIfAny(line.orderId()))")
    @Mapping(target = "entryId", expression = "java(Ids.ENTRY.formatIfAny(line.entryId()))")
    BillRequest.BillLineRequest toRequest(BillLine line);

    @Mapping(target = "orderId", expression = "java(Ids.ORDER.formatIfAny(charge.orderId()))")
    BillRequest.ChargeRequest toRequest(BillCharge charge);

    BillEvents.@Nullable Facts toFacts(@Nullable BillResponse bill);
}
