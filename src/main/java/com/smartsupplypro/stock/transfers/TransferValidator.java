package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.stock.RequestLines;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Whether a request fits its item. Whether the stock is there is the ledger's to say. */
@Component
@RequiredArgsConstructor
class TransferValidator {
    private final TransferMapper mapper;

    RequestLines<?> linesOf(TransferBatch batch, LockedItems locked) {
        return new RequestLines<>(
                "transfers",
                batch.transfers(),
                "quantity",
                request -> mapper.toLine(request, locked.get(request, "quantity", request.quantity()), batch.note()));
    }
}
