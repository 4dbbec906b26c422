package com.smartsupplypro.stock.counts;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.validation.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    /** An item may be once for each location and lot. */
    public RequestLines<CountBatch.CountRequest> linesOf(List<CountBatch.CountRequest> counts, LockedItems locked) {
        Set<Subject> seen = new HashSet<>();
        return new RequestLines<>("counts", counts, "counted", count -> {
            Item item = locked.get(count);
            if (!seen.add(new Subject(item.getId(), count.locationId(), Texts.keyOrNull(count.lot())))) {
                throw InvalidRequestException.inField(
                        LockedItems.fieldOf(count), Message.of("validation.item.repeated"));
            }
            return mapper.toLine(count, item);
        });
    }
}
