package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.validation.Elements;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Finds the reservation's lines for what one fulfilment hands over, and books each at its price. The items must be locked. */
@RequiredArgsConstructor
final class Handover {
    private final Reservation reservation;

    /** Those of the reservation's kits, and their parts. */
    private final Map<Long, Item> ofKits;

    private final ReservationValidator validator;
    private final StockDocument.Lines ledger;

    /** Parts that are named by themselves, as a picker scans them. They must make whole kits. */
    private final Map<Long, Deque<Goods>> looseParts = new LinkedHashMap<>();

    /** For each item that leaves, the first element of the request that has it. */
    @Getter
    private final Map<Item, String> paths = new LinkedHashMap<>();

    private record Goods(
            Item item, Quantity quantity, Placement placement, Fulfilment.FulfilledLine source, String path) {
        /** From so many units on, so many. */
        Goods slice(Quantity from, Quantity size) {
            List<String> serials = placement.serials();
            // A list of the wrong length is refused whole.
            boolean split = Quantity.of(serials.size()).equals(quantity);
            return new Goods(
                    item,
                    size,
                    split
                            ? placement.withSerials(serials.subList(
                                    from.intValue(), from.plus(size).intValue()))
                            : placement,
                    source,
                    path);
        }

        Goods of(Item part, Quantity needed) {
            return new Goods(part, needed, placement, source, path);
        }

        StockLine.Movement sale() {
            return StockLine.Movement.of(item, quantity.negate(), Reason.SOLD, null, placement);
        }
    }

    private record Share(int index, Goods goods) {}

    void add(Item item, Fulfilment.FulfilledLine line, String path) {
        Goods goods = new Goods(item, line.quantity(), line.placement().fromReserved(), line, path);
        if (!item.isKit()) {
            addItem(goods);
        } else if (!linesOf(item, ReservationLine.Role.KIT).isEmpty()) {
            validator.checkNamesNoLot(item, goods.placement());
            takeAll(goods, ReservationLine.Role.KIT)
                    .forEach(share ->
                            sellKit(share.index(), share.goods(), (part, needed) -> List.of(goods.of(part, needed))));
        } else {
            addByRecipe(goods);
        }
    }

    void finish() {
        for (int index = 0; index < reservation.getLines().size() && !looseParts.isEmpty(); index++) {
            ReservationLine kit = line(index);
            if (kit.role() == ReservationLine.Role.KIT && !kit.left().isZero()) {
                sellFromLooseParts(index, kit);
            }
        }
        looseParts.values().stream()
                .flatMap(Deque::stream)
                .findFirst()
                .ifPresent(rest ->
                        Elements.at(rest.path(), () -> validator.refuseLoosePart(rest.item(), rest.quantity())));
    }

    private void addItem(Goods goods) {
        Quantity own = leftOf(goods.item(), ReservationLine.Role.ITEM);
        Quantity inKits = leftOf(goods.item(), ReservationLine.Role.PART)
                .minus(looseOf(goods.item().getId()));
        validator.checkLeft(reservation, goods.item(), own.plus(inKits), goods.quantity(), goods.source());
        Quantity alone = goods.quantity().atMost(own);
        takeAll(goods.slice(Quantity.ZERO, alone), ReservationLine.Role.ITEM).forEach(this::sell);
        if (goods.quantity().exceeds(alone)) {
            looseParts
                    .computeIfAbsent(goods.item().getId(), id -> new ArrayDeque<>())
                    .add(goods.slice(alone, goods.quantity().minus(alone)));
        }
    }

    /** For a kit that was reserved as its parts. Where those have prices, they are sold as what they are. */
    private void addByRecipe(Goods kit) {
        List<Share> parts = ledger.partsOf(kit.sale()).stream()
                .flatMap(part ->
                        takeAll(kit.of(part.item(), part.change().negate()), ReservationLine.Role.ITEM).stream())
                .toList();
        if (parts.stream().anyMatch(share -> line(share.index()).salePrice() != null)) {
            parts.forEach(this::sell);
        } else {
            parts.forEach(
                    share -> reservation.fulfil(share.index(), share.goods().quantity()));
            post(kit, null, parts.stream().map(Share::goods).toList());
        }
    }

    private void sellFromLooseParts(int index, ReservationLine line) {
        Item kit = Objects.requireNonNull(ofKits.get(line.itemId()));
        List<ReservationLine> parts = reservation.partsOf(index).stream()
                .map(this::line)
                .filter(part -> !part.left().isZero())
                .toList();
        Quantity kits = parts.stream()
                .map(part -> part.kitsFrom(looseOf(part.itemId()), line, kit.getDecimals()))
                .reduce(line.left(), Quantity::atMost);
        if (!kits.isZero()) {
            Goods first = Objects.requireNonNull(looseParts.get(parts.get(0).itemId()))
                    .getFirst();
            Elements.at(first.path(), () -> sellKit(index, first.of(kit, kits), this::takeLoose));
        }
    }

    private void sellKit(int index, Goods kit, BiFunction<Item, Quantity, List<Goods>> source) {
        List<Goods> parts = new ArrayList<>();
        for (int i : reservation.partsOf(index)) {
            Item part = Objects.requireNonNull(ofKits.get(line(i).itemId()));
            Quantity needed = line(i).neededFor(kit.quantity(), line(index), part.getDecimals());
            if (!needed.isZero()) {
                parts.addAll(source.apply(part, needed));
                reservation.fulfil(i, needed);
            }
        }
        reservation.fulfil(index, kit.quantity());
        post(kit, line(index).salePrice(), parts);
    }

    private List<Goods> takeLoose(Item part, Quantity needed) {
        Deque<Goods> loose = Objects.requireNonNull(looseParts.get(part.getId()));
        List<Goods> taken = new ArrayList<>();
        for (Quantity missing = needed; !missing.isZero() && !loose.isEmpty(); ) {
            Goods next = loose.removeFirst();
            Quantity some = missing.atMost(next.quantity());
            taken.add(next.slice(Quantity.ZERO, some));
            if (next.quantity().exceeds(some)) {
                loose.addFirst(next.slice(some, next.quantity().minus(some)));
            }
            missing = missing.minus(some);
        }
        return taken;
    }

    /** From the item's lines in their order. */
    private List<Share> takeAll(Goods goods, ReservationLine.Role role) {
        validator.checkLeft(reservation, goods.item(), leftOf(goods.item(), role), goods.quantity(), goods.source());
        List<Share> shares = new ArrayList<>();
        Quantity taken = Quantity.ZERO;
        for (int index : linesOf(goods.item(), role)) {
            Quantity some = goods.quantity().minus(taken).atMost(line(index).left());
            if (!some.isZero()) {
                shares.add(new Share(index, goods.slice(taken, some)));
                taken = taken.plus(some);
            }
        }
        return shares;
    }

    private void sell(Share share) {
        reservation.fulfil(share.index(), share.goods().quantity());
        post(share.goods(), line(share.index()).salePrice(), List.of());
    }

    private void post(Goods goods, @Nullable BigDecimal price, List<Goods> parts) {
        StockLine.Movement sale = goods.sale()
                .withReference(reservation.getReference())
                .withSale(Sale.of(price, reservation.getCustomer()));
        (parts.isEmpty() ? List.of(goods) : parts).forEach(each -> paths.putIfAbsent(each.item(), each.path()));
        RequestLines.add(
                ledger,
                parts.isEmpty()
                        ? sale
                        : new StockLine.KitMovement(
                                sale, parts.stream().map(Goods::sale).toList()),
                goods.source(),
                ElementBlame.of(goods.path(), "quantity"));
    }

    private Quantity looseOf(long itemId) {
        return Quantity.sum(
                Stream.ofNullable(looseParts.get(itemId)).flatMap(Deque::stream).map(Goods::quantity));
    }

    private Quantity leftOf(Item item, ReservationLine.Role role) {
        return Quantity.sum(
                linesOf(item, role).stream().map(index -> line(index).left()));
    }

    private List<Integer> linesOf(Item item, ReservationLine.Role role) {
        return IntStream.range(0, reservation.getLines().size())
                .filter(index ->
                        line(index).itemId() == item.getId() && line(index).role() == role)
                .boxed()
                .toList();
    }

    private ReservationLine line(int index) {
        return reservation.getLines().get(index);
    }
}
