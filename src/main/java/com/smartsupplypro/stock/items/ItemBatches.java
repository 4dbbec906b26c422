package com.smartsupplypro.stock.items;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.access.TokenScope;
import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.DefaultCosting;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemMapper;
import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.fields.FieldBatches;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.UniqueValues;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes items, one for the API or thousands for an import, with the same rules and few queries. */
@Component
@RequiredArgsConstructor
public class ItemBatches {
    private final ItemRepository items;
    private final ItemLocks locks;
    private final SupplierDirectory suppliers;
    private final ItemValidator validator;
    private final CodeValidator codeValidator;
    private final ItemWarnings warnings;
    private final Constraints constraints;
    private final ItemMapper mapper;
    private final Ledger ledger;
    private final BusinessCalendar calendar;
    private final DefaultCosting costing;
    private final ItemEvents events;
    private final FieldBatches fieldBatches;
    private final ObjectProvider<ItemUsageCheck> usages;

    /** Locks the suppliers that the requests name and the items that may change, and stores what the work does. Gives the new items' ids. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Long> edit(
            List<ItemRequest> requests, Collection<Long> existing, Permissions permissions, Consumer<ItemBatch> work) {
        Set<Long> supplierIds = suppliers.lock(requests.stream()
                .map(request -> Ids.SUPPLIER.parse(request.supplierId()))
                .toList());
        Map<Long, Item> locked = locks.lockAll(existing);
        UniqueValues<ItemRequest> unique = validator.uniqueValues(requests);
        Map<String, Long> codeHolders = codeValidator.holdersOf(requests);
        FieldBatches.FieldBatch fields = fieldBatches.open(FieldOwner.ITEM, requests);
        List<Item> created = new ArrayList<>();
        unique.write(() -> ledger.post(StockDocument.of(StockDocument.Timing.APPEND, requests.size(), lines -> {
            work.accept(new ItemBatch(supplierIds, locked, created, unique, codeHolders, fields, lines, permissions));
            // Only now, or their first stock would raise their versions.
            items.saveAll(created).forEach(events::created);
        })));
        created.forEach(item -> fields.created(item.getId(), item.getFields()));
        fields.write();
        return created.stream().map(Item::getId).toList();
    }

    /** The item is locked, and may go. */
    void delete(Item item) {
        events.deleted(item);
        fieldBatches.replace(FieldOwner.ITEM, item.getId(), item.getFields(), Map.of());
        item.delete(calendar.now());
        usages.orderedStream().forEach(usage -> usage.itemDeleted(item));
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class ItemBatch {
        private final Set<Long> supplierIds;
        private final Map<Long, Item> locked;
        private final List<Item> created;
        private final UniqueValues<ItemRequest> unique;
        private final Map<String, Long> codeHolders;
        private final FieldBatches.FieldBatch fields;
        private final StockDocument.Lines lines;
        private final Permissions permissions;

        public void create(ItemRequest request) {
            add(
                    request,
                    item -> bringTo(
                            item, Objects.requireNonNullElse(request.quantity(), Quantity.ZERO), Reason.INITIAL_STOCK));
        }

        /** With stock in several places and at several costs, and no quantity in the request. What has no lot comes first. */
        public void create(ItemRequest request, Function<Item, Stream<StockLine.Movement>> stock) {
            add(
                    request,
                    item -> stock.apply(item).forEachOrdered(part -> {
                        // As if lots had been switched on after that stock came in.
                        boolean beforeLots = request.tracking() == Tracking.LOT
                                && part.placement().lotNames().isEmpty();
                        ItemRequest details = mapper.toRequest(item);
                        item.describe(
                                beforeLots ? RecordType.with(details, "tracking", Tracking.NONE) : details,
                                item.getCreatedAt());
                        lines.add(part);
                        item.describe(details, item.getCreatedAt());
                    }));
        }

        /** Tells whether it found a difference. */
        public boolean count(String id, Quantity counted, Placement placement) {
            TokenScope.STOCK.require();
            Item item = get(id);
            Quantity before = item.getQuantity();
            // An export has this line for each kit.
            if (!item.isKit() || !counted.isZero()) {
                lines.add(new StockLine.Count(item, counted, null, null, placement, null, null));
            }
            return !before.equals(item.getQuantity());
        }

        /** Of the items that it has locked or created. */
        public Balance stock() {
            return Item.sum(Stream.concat(locked.values().stream(), created.stream()));
        }

        public Item get(String id) {
            return Optional.ofNullable(locked.get(Ids.ITEM.parse(id))).orElseThrow(() -> Ids.ITEM.notFound(id));
        }

        /** From a list, whose quantity is no booking. It may call the item by a further code, which then replaces nothing. */
        public Changes updateAsListed(String id, ItemRequest request, NamedFields named) {
            NamedFields changing = named.without("quantity");
            changing = get(id).hasFurtherCode(request.sku()) ? changing.without("sku") : changing;
            changing = get(id).hasFurtherCode(request.barcode()) ? changing.without("barcode") : changing;
            return update(id, request, changing, ExpectedVersion.ANY);
        }

        public Changes update(String id, ItemRequest request, NamedFields named, ExpectedVersion expected) {
            Item item = get(id);
            expected.check(item.getVersion(), request.version(), Item.class);
            ItemRequest stored = mapper.toRequest(item);
            // A null can clear none of these.
            NamedFields changing = request.quantity() == null ? named.without("quantity") : named;
            changing = request.costing() == null ? changing.without("costing") : changing;
            changing = request.kind() == null ? changing.without("kind") : changing;
            ItemRequest wanted = fields.overlay(
                    request, changing.without("id", "version", "fields").overlay(request, stored));
            if (wanted.equals(stored)) {
                return new Changes();
            }
            // A new minimum alone can contradict the stored maximum.
            validator.checkUpdate(item, constraints.checked(wanted), supplierIds, permissions);
            codeValidator.check(wanted, item, codeHolders);
            unique.claim(wanted, item.getId());
            fields.claimForStored(item.getId(), stored, wanted);
            warnings.checkUpdate(item, wanted);
            CostingMethod formerCosting = item.getCosting();
            item.describe(wanted, calendar.now());
            events.updated(item, stored);
            if (!Objects.equals(wanted.supplierId(), stored.supplierId()) && permissions.mayMoveHistory()) {
                lines.add(new StockLine.SupplierChange(item));
            }
            if (item.getCosting() != formerCosting && item.getLastMovedAt() != null) {
                lines.add(new StockLine.Recosting(item, formerCosting));
            }
            if (wanted.price() != null
                    && (ObjectUtils.compare(wanted.price(), stored.price()) != 0
                            || !Objects.equals(wanted.pricePer(), stored.pricePer()))) {
                lines.add(new StockLine.PriceChange(item));
            }
            if (!Objects.equals(wanted.quantity(), stored.quantity())) {
                TokenScope.STOCK.require();
            }
            bringTo(item, Objects.requireNonNull(wanted.quantity()), Reason.MANUAL_UPDATE);
            return Changes.between(stored, wanted);
        }

        private void add(ItemRequest request, Consumer<Item> stocking) {
            validator.checkCreation(request, supplierIds);
            codeValidator.check(request, null, codeHolders);
            unique.claim(request, null);
            Item item = new Item(fields.claimForNew(request), costing.method(), CurrentUser.email(), calendar.now());
            created.add(item);
            stocking.accept(item);
        }

        private void bringTo(Item item, Quantity quantity, Reason reason) {
            if (!quantity.equals(item.getQuantity())) {
                lines.add(
                        StockLine.Movement.of(item, quantity.minus(item.getQuantity()), reason, null, Placement.NONE));
            }
        }
    }
}
