package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.KitStore;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.KitPart;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.usual.PriceBelowCost;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Says which movements of parts the movement of a locked kit stands for. */
@Component
@RequiredArgsConstructor
class Kits {
    private static final String RETURN_OF = "returnOf";
    private static final Set<Reason> OF_KITS = EnumSet.of(Reason.SOLD, Reason.CONSUMED, Reason.RETURNED_BY_CUSTOMER);

    private final ItemRecipes recipes;
    private final ItemLocks locks;
    private final KitStore store;
    private final EntryReader entries;
    private final MergedItems merges;

    /** {@code quantity} is what so many {@code kits} hold, and {@code sale} the entry that a return of the part names. */
    record Content(
            Item item,
            Quantity quantity,
            Quantity kits,
            @Nullable String sale) {}

    void check(StockLine.Movement line) {
        if (!OF_KITS.contains(line.reason())) {
            line.item().refuseIfKit();
        } else if (!line.placement().lotNames().isEmpty() || line.placement().expiresOn() != null) {
            throw InvalidRequestException.inField(
                    line.placement().lotField(),
                    Message.of("stock.kit.lot", line.item().getName()));
        } else if (line.unitCost() != null && line.change().signum() > 0) {
            throw InvalidRequestException.inField(
                    "unitCost", Message.of("stock.kit.cost", line.item().getName()));
        }
    }

    /** Only its sale can say which lots come back. */
    static void checkLotsAreKnown(StockLine.Movement line, List<Content> contents) {
        if (line.change().signum() > 0 && line.returnOf() == null) {
            contents.stream()
                    .map(Content::item)
                    .filter(part -> part.getTracking() != Tracking.NONE)
                    .findFirst()
                    .ifPresent(part -> {
                        throw InvalidRequestException.inField(
                                RETURN_OF, Message.of("stock.kit.return.lots", part.getName()));
                    });
        }
    }

    /** Whoever returns too many kits has not counted in parts. */
    static BusinessStateException inKits(BusinessStateException refusal, StockLine.Movement line, Content part) {
        if (!refusal.reason().key().equals("stock.return.too.many")
                || !(refusal.reason().arguments().get("1") instanceof Quantity left)) {
            return refusal;
        }
        return new BusinessStateException(
                "stock.kit.return.too.many",
                line.change(),
                line.item().getName(),
                left.toDecimal()
                        .multiply(part.kits().toDecimal())
                        .divide(part.quantity().toDecimal(), line.item().getDecimals(), RoundingMode.DOWN));
    }

    /** It locks the parts. */
    List<Content> byRecipe(Item kit) {
        List<ItemRecipes.Part> parts = recipes.partsOf(kit.getId());
        if (parts.isEmpty()) {
            throw new BusinessStateException("stock.kit.no.recipe", kit.getName());
        }
        Map<Long, Item> items =
                locks.lockFurther(parts.stream().map(ItemRecipes.Part::itemId).toList());
        return parts.stream()
                .map(part -> new Content(
                        Objects.requireNonNull(items.get(part.itemId())), part.quantity(), Quantity.of(1), null))
                .toList();
    }

    /** What was sold together with this entry, and has not been undone since. It locks the parts. */
    List<Content> soldWith(Item kit, String entryId) {
        long id = Ids.ENTRY.parse(entryId);
        if (entries.find(id).isEmpty()) {
            throw Ids.ENTRY.notFound(entryId).blaming(RETURN_OF, entryId);
        }
        KitPart sold = store.of(id)
                .filter(part -> merges.isPartOf(part.kitId(), kit.getId()))
                .orElseThrow(() -> InvalidRequestException.inField(RETURN_OF, Message.of("stock.return.pair")));
        List<Long> ids = store.entriesOf(sold.movementId());
        Map<Long, Long> survivors = merges.around(
                entries.findAll(ids).values().stream().map(ItemEntry::itemId).toList());
        Function<ItemEntry, Long> itemOf = sale -> survivors.getOrDefault(sale.itemId(), sale.itemId());
        Map<Long, Item> items = locks.lockFurther(
                entries.findAll(ids).values().stream().map(itemOf).toList());
        // Only now do the entries stay as they are.
        Set<Long> reversed = entries.reversalsOf(ids).keySet();
        List<Content> contents = new TreeMap<>(entries.findAll(ids))
                .values().stream()
                        .filter(sale -> !sale.entry().fact().voided()
                                && !reversed.contains(sale.entry().id()))
                        .map(sale -> new Content(
                                Objects.requireNonNull(items.get(itemOf.apply(sale))),
                                sale.entry().figures().change().abs(),
                                sold.quantity(),
                                sale.entry().publicId()))
                        .toList();
        if (contents.isEmpty()) {
            throw new BusinessStateException("stock.return.of.undone", entryId).blaming(RETURN_OF, entryId);
        }
        contents.stream().map(Content::item).filter(Item::isDeleted).findFirst().ifPresent(part -> {
            throw new BusinessStateException("stock.kit.part.deleted", part.getName()).blaming(RETURN_OF, entryId);
        });
        return contents;
    }

    /** The other entries of the same movement of a kit that are sales or returns, with their items locked. */
    Map<Entry, Item> fellowsOf(Entry entry) {
        List<Long> ids = store.of(entry.id())
                .map(kit -> store.entriesOf(kit.movementId()))
                .orElse(List.of());
        Map<Long, Item> items = locks.lockFurther(
                entries.findAll(ids).values().stream().map(ItemEntry::itemId).toList());
        return entries.findAll(ids).values().stream()
                .filter(each -> each.entry().id() != entry.id()
                        && !each.entry().fact().voided()
                        && each.entry().fact().reason().isWithCustomer())
                .collect(Collectors.toMap(ItemEntry::entry, each -> Objects.requireNonNull(items.get(each.itemId()))));
    }

    /** For the new price of a stored sale, which is its kit's if it has one. */
    Optional<Warning> belowCost(Item item, Entry sale, BigDecimal price) {
        Optional<KitPart> kit = store.of(sale.id());
        BigDecimal value = Stream.concat(Stream.of(sale), fellowsOf(sale).keySet().stream())
                .map(each -> each.inOpenBooks().figures().value())
                .reduce(Balance.NO_VALUE, BigDecimal::add);
        return PriceBelowCost.of(
                kit.map(part -> locks.lockFurther(List.of(part.kitId())).get(part.kitId()))
                        .orElse(item),
                price,
                new Balance(
                        kit.map(KitPart::quantity)
                                .orElse(sale.figures().change().abs()),
                        value.negate()));
    }
}
