package com.smartsupplypro.locations.lots;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes("lot.updated")
@RequiredArgsConstructor
class LotService {
    private final LotRepository lots;
    private final LotQueries queries;
    private final LotValidator validator;
    private final LotMapper mapper;
    private final HeldRows rows;
    private final Events events;

    /** It takes the item's lock, so no sale of a lot commits after its blocking has been answered. */
    LotResponse update(String id, @Valid LotRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        LotResponse shown = queries.get(id);
        rows.lockOnly("item", List.of(Ids.ITEM.parse(shown.itemId())), "true");
        Lot lot = lots.findOneById(Ids.LOT.parse(id));
        validator.checkUpdate(lot, request, expected);
        LotRequest before = mapper.toRequest(lot);
        lot.describe(named.overlay(request, before));
        lots.flush();
        events.changed(
                "lot.updated",
                id,
                shown.lot(),
                Changes.between(before, mapper.toRequest(lot)),
                List.of(shown.itemId()));
        return queries.get(id);
    }
}
