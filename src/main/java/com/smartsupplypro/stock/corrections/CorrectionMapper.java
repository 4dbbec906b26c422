package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Entry;
import org.mapstruct.Mapper;

@Mapper
interface CorrectionMapper {
    StockLine.Correction toLine(Correction correction, Item item, Entry stored);
}
