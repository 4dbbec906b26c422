package com.smartsupplypro.ledger.usual;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.RecentEntries;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Warnings;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Compares a cost or a quantity with what its locked item has had before this write. It reads only for a warning that is wanted. */
@Component
@RequiredArgsConstructor
public class UsualFigures {
    private static final BigDecimal FAR = BigDecimal.valueOf(5);

    private final Warnings warnings;
    private final RecentEntries recent;
    private final ItemPacks packs;
    private final StoreCurrency currency;

    private record LatestCost(long itemId, long exceptId) {}

    private record Direction(long itemId, boolean inbound) {}

    /** For so many units at this cost, in the installation's currency. {@code exceptId} is the entry that is being corrected. */
    public Optional<Warning> ofCost(Item item, BigDecimal cost, Quantity quantity, long exceptId) {
        return usualIfFar(item, cost, exceptId)
                .map(usual -> Warning.Kind.COST_UNUSUAL.in(
                        "unitCost",
                        explained(
                                item,
                                cost,
                                usual,
                                Message.of(
                                        "warning.cost.unusual",
                                        item.getName(),
                                        shown(item, cost),
                                        shown(item, usual),
                                        quantity,
                                        quantity.at(cost),
                                        currency.code()))));
    }

    /** For what one unit is to cost from now on. The item must still have its old price. */
    public Optional<Warning> ofPrice(Item item, BigDecimal cost, String field) {
        return usualIfFar(item, cost, Ids.NONE)
                .map(usual -> Warning.Kind.COST_UNUSUAL.in(
                        field,
                        explained(
                                item,
                                cost,
                                usual,
                                Message.of(
                                        "warning.cost.price", item.getName(), shown(item, cost), shown(item, usual)))));
    }

    /** The warning has no field. */
    public Optional<Warning> ofQuantity(Item item, Quantity change) {
        return ofQuantity(item, change, List::of);
    }

    /** {@code otherwise} gives what to compare with where the item has too few entries. */
    public Optional<Warning> ofQuantity(Item item, Quantity change, Supplier<List<Quantity>> otherwise) {
        if (!warnings.wants(Warning.Kind.QUANTITY_UNUSUAL) || change.isZero()) {
            return Optional.empty();
        }
        Direction direction = new Direction(item.getId(), change.signum() > 0);
        Optional<UsualQuantity> ofEntries = item.getLastMovedAt() == null
                ? Optional.empty()
                : warnings.once(
                        direction, () -> UsualQuantity.of(recent.quantities(item.getId(), direction.inbound())));
        return ofEntries
                .or(() -> UsualQuantity.of(otherwise.get()))
                .filter(usual -> usual.isFarBelow(change.abs()))
                .map(usual -> Warning.Kind.QUANTITY_UNUSUAL.in(
                        "",
                        direction.inbound() ? "warning.quantity.in" : "warning.quantity.out",
                        item.getName(),
                        change.abs(),
                        usual.median(),
                        usual.largest()));
    }

    private Optional<BigDecimal> usualIfFar(Item item, BigDecimal cost, long exceptId) {
        if (!warnings.wants(Warning.Kind.COST_UNUSUAL)) {
            return Optional.empty();
        }
        Optional<BigDecimal> latest = item.getLastMovedAt() == null
                ? Optional.empty()
                : warnings.once(
                        new LatestCost(item.getId(), exceptId), () -> recent.receiptCost(item.getId(), exceptId));
        return Optional.of(Amounts.tidy(latest.orElse(item.unitPrice())))
                .filter(usual -> usual.signum() > 0 && isFar(cost, usual));
    }

    /** Also for as many units as the item's price is, which is how people think of it. */
    private Message shown(Item item, BigDecimal cost) {
        return item.getPricePer() == 1
                ? Message.of("warning.cost.each", Amounts.tidy(cost), currency.code())
                : Message.of(
                        "warning.cost.each.per",
                        Amounts.tidy(cost),
                        currency.code(),
                        Amounts.tidy(cost.multiply(BigDecimal.valueOf(item.getPricePer()))),
                        item.getPricePer());
    }

    /** The cost of many units may have been taken for that of one, or the other way round. */
    private Message explained(Item item, BigDecimal cost, BigDecimal usual, Message finding) {
        boolean high = cost.compareTo(usual) > 0;
        return Stream.concat(
                        Stream.of(new ItemPacks.Pack(null, Quantity.of(item.getPricePer()))),
                        packs.packsOf(item.getId()).stream())
                .filter(pack -> high ? isThatOf(pack.size(), cost, usual) : isThatOf(pack.size(), usual, cost))
                .findFirst()
                .map(pack -> Message.of(
                        high ? "warning.cost.high" : "warning.cost.low",
                        finding,
                        pack.size(),
                        pack.name() == null ? "" : " (" + pack.name() + ")"))
                .orElse(finding);
    }

    /** Whether so many units usually cost about that, give or take a factor of two. */
    private static boolean isThatOf(Quantity units, BigDecimal cost, BigDecimal usual) {
        double ratio = cost.doubleValue() / (usual.doubleValue() * units.doubleValue());
        return ratio > 0.5 && ratio < 2;
    }

    private static boolean isFar(BigDecimal cost, BigDecimal usual) {
        return cost.compareTo(usual.multiply(FAR)) >= 0 || cost.multiply(FAR).compareTo(usual) <= 0;
    }
}
