package com.smartsupplypro.inventory;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What other features may ask about items. */
@Component
@RequiredArgsConstructor
public class ItemDirectory {
    private final ItemRepository items;
    private final JdbcClient jdbc;

    public record Offer(long supplierId, BigDecimal price) {}

    /** Those that exist. They can neither be deleted nor change supplier until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Map<Long, Offer> lock(Collection<Long> ids) {
        return items.lockAll(ids).values().stream()
                .collect(Collectors.toMap(Item::getId, item -> new Offer(item.getSupplierId(), item.getPrice())));
    }

    /** Takes and gives {@link Texts#key} forms. */
    public Map<String, Long> byName(Collection<String> keys) {
        return ItemValidator.NAME.owners(jdbc, keys);
    }

    /** Takes and gives {@link Texts#key} forms. */
    public Map<String, Long> bySku(Collection<String> keys) {
        return ItemValidator.SKU.owners(jdbc, keys);
    }
}
