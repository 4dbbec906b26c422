package com.smartsupplypro.stock.counts;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.stock.Revalue;
import jakarta.validation.Valid;
import java.util.List;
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
        RequestLines<?> lines = validator.linesOf(batch.counts(), items.lockNamed(batch.counts()));
        return mapper.toResponses(
                ledger.post(lines.toDocument(revalue.timing())).entries());
    }
}
