package com.smartsupplypro.stock.movements;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.StockLine;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
interface MovementMapper {
    @Mapping(target = "placement", expression = "java(request.placement())")
    @Mapping(target = "sale", expression = "java(request.sale())")
    @Mapping(target = "supplierId", ignore = true)
    StockLine.Movement toLine(MovementRequest request, Item item);
}
