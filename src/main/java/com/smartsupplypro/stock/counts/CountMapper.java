package com.smartsupplypro.stock.counts;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.StockLine;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
interface CountMapper {
    @Mapping(target = "placement", expression = "java(request.placement())")
    StockLine.Count toLine(CountBatch.CountRequest request, Item item);
}
