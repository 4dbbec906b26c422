package com.smartsupplypro.stock.counts;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.validation.Elements;
import jakarta.validation.Valid;
import java.util.List;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class CountService {
    private final ItemLocks items;
    private final CountValidator validator;
    private final Ledger ledger;
    private final EntryMapper mapper;

    public List<EntryResponse> count(@Valid CountBatch batch, Revalue revalue) {
        Function<CountBatch.CountRequest, StockLine> checked = validator.checking(items.lockNamed(batch.counts()));
        Posted posted = ledger.post(StockDocument.of(
                revalue.timing(),
                batch.counts().size(),
                lines -> Elements.forEachWithPath(
                        "counts",
                        batch.counts(),
                        (count, path) -> lines.add(checked.apply(count), RequestLines.blaming(path, "counted")))));
        return mapper.toResponses(posted.entries());
    }
}
