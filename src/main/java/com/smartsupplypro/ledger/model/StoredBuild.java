package com.smartsupplypro.ledger.model;

import java.math.BigDecimal;
import java.util.List;

/** It has the id of its first entry. Its entries are in order, the inputs first. */
public record StoredBuild(long id, BigDecimal extraCost, List<ItemEntry> entries) {
    public Entry first() {
        return entries.get(0).entry();
    }

    public List<ItemEntry> outputs() {
        return entries.stream().filter(each -> each.entry().fact().isMade()).toList();
    }
}
