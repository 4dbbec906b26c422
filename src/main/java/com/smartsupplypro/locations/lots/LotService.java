package com.smartsupplypro.locations.lots;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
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
    private final LotFamilies families;
    private final Events events;

    /** It takes the item's lock, so no sale of a lot commits after its blocking has been answered. */
    LotResponse update(
            String id, @Valid LotRequest request, NamedFields named, ExpectedVersion expected, boolean descendants) {
        SameId.check(id, request.id());
        LotResponse shown = queries.get(id);
        rows.lockOnly("item", List.of(Ids.ITEM.parse(shown.itemId())), "true");
        Lot lot = lots.findOneById(Ids.LOT.parse(id));
        validator.checkUpdate(lot, request, expected, descendants);
        describe(lot, shown, request, named);
        if (descendants) {
            for (List<LotResponse> some : Chunks.of(lockFamily(shown), Chunks.LOOKUP_SIZE)) {
                Map<Long, LotResponse> byId =
                        some.stream().collect(Collectors.toMap(each -> Ids.LOT.parse(each.id()), each -> each));
                lots.findByIdIn(List.copyOf(byId.keySet()))
                        .forEach(each -> describe(
                                each,
                                Objects.requireNonNull(byId.get(each.getId())),
                                request,
                                new NamedFields(Set.of("blocked"))));
            }
        }
        lots.flush();
        return queries.get(id);
    }

    /** Until a lot's item is locked, more can be made from it. */
    private List<LotResponse> lockFamily(LotResponse lot) {
        Set<Long> locked = new HashSet<>(Set.of(Ids.ITEM.parse(lot.itemId())));
        while (true) {
            List<LotResponse> family = families.descendants(lot).all().toList();
            List<Long> further = family.stream()
                    .map(each -> Ids.ITEM.parse(each.itemId()))
                    .filter(locked::add)
                    .toList();
            if (further.isEmpty()) {
                return family;
            }
            rows.lockFurther("item", further);
        }
    }

    private void describe(Lot lot, LotResponse shown, LotRequest request, NamedFields named) {
        LotRequest before = mapper.toRequest(lot);
        lot.describe(named.overlay(request, before));
        events.changed(
                "lot.updated",
                shown.id(),
                shown.lot(),
                Changes.between(before, mapper.toRequest(lot)),
                List.of(shown.itemId()));
    }
}
