package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.stock.RequestLines;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes(value = "stock.transferred", data = TransferResponse.class)
@RequiredArgsConstructor
public class TransferService {
    private final ItemLocks items;
    private final TransferValidator validator;
    private final Ledger ledger;
    private final TransferQueries queries;
    private final Events events;

    public List<TransferResponse> transfer(@Valid TransferBatch batch) {
        RequestLines<?> lines = validator.linesOf(batch, items.lockNamed(batch.transfers()));
        Posted posted = ledger.post(lines.toDocument(StockDocument.Timing.APPEND));
        List<TransferResponse> stored = queries.getAll(posted.transferIds());
        stored.forEach(transfer -> events.publish("stock.transferred", transfer.id(), transfer));
        return stored;
    }
}
