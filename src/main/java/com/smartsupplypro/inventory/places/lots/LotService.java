package com.smartsupplypro.inventory.places.lots;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@Publishes("lot.updated")
@RequiredArgsConstructor
class LotService {
    private final LotStore store;
    private final LotQueries queries;
    private final HeldRows rows;
    private final JdbcClient jdbc;
    private final Vendor vendor;
    private final Events events;

    /** It takes the item's lock, so no sale of a lot commits after its blocking has been answered. */
    public LotResponse update(String id, LotRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        long itemId = Ids.ITEM.parse(queries.get(id).itemId());
        rows.lock(
                "item",
                List.of(itemId),
                () -> jdbc.sql("select id from item where id = ?" + vendor.rowLock())
                        .param(itemId)
                        .query(Long.class)
                        .single());
        LotResponse stored = queries.get(id);
        expected.check(stored.version(), request.version(), Lot.class);
        LocalDate expiresOn = named.names().contains("expiresOn") ? request.expiresOn() : stored.expiresOn();
        boolean blocked = Objects.requireNonNullElse(request.blocked(), stored.blocked());
        if (blocked != stored.blocked() || !Objects.equals(expiresOn, stored.expiresOn())) {
            store.update(Ids.LOT.parse(id), expiresOn, blocked);
            events.changed(
                    "lot.updated",
                    id,
                    stored.lot(),
                    new Changes()
                            .with("expiresOn", stored.expiresOn(), expiresOn)
                            .with("blocked", stored.blocked(), blocked),
                    List.of(stored.itemId()));
        }
        return queries.get(id);
    }
}
