package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.storage.Ids;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface OrderMapper {
    /** Its details, with these lines. */
    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "lines", source = "newLines")
    @Mapping(target = "supplierId", expression = "java(Ids.SUPPLIER.format(order.getSupplierId()))")
    @Mapping(
            target = "deliverToLocationId",
            expression = "java(Ids.LOCATION.formatIfAny(order.getDeliverToLocationId()))")
    OrderRequest toRequest(PurchaseOrder order, List<LineRequest> newLines);

    @Mapping(target = "lines", ignore = true)
    OrderPatch toPatch(PurchaseOrder order);

    OrderEvents.@Nullable Facts toFacts(@Nullable OrderResponse order);
}
