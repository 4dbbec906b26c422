package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.StockLine;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
interface TransferMapper {
    @Mapping(target = "quantity", source = "request.quantity")
    @Mapping(target = "from", expression = "java(request.placement())")
    StockLine.Transfer toLine(TransferBatch.TransferRequest request, Item item, @Nullable String note);
}
