package com.smartsupplypro.stock.counts;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.validation.Texts;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class CountValidator {
    private final CountMapper mapper;

    private record Subject(
            long itemId,
            @Nullable String locationId,
            @Nullable String lotKey) {}

    /** For the counts of one request, in which an item may be once for each location and lot. */
    public Function<CountBatch.CountRequest, StockLine> checking(LockedItems locked) {
        Set<Subject> seen = new HashSet<>();
        return count -> {
            Item item = locked.get(count);
            if (!seen.add(new Subject(item.getId(), count.locationId(), Texts.keyOrNull(count.lot())))) {
                throw InvalidRequestException.inField(
                        LockedItems.fieldOf(count), Message.of("validation.item.repeated"));
            }
            return mapper.toLine(count, item);
        };
    }
}
