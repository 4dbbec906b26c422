package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.ledger.document.StockLine;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Whether a request fits its item. Whether the stock is there is the ledger's to say. */
@Component
@RequiredArgsConstructor
class TransferValidator {
    private final TransferMapper mapper;

    StockLine checked(TransferBatch.TransferRequest request, LockedItems locked, @Nullable String note) {
        return mapper.toLine(request, locked.get(request, "quantity", request.quantity()), note);
    }
}
