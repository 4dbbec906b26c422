package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemKeys;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.history.RecentEntries;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.UniqueField;
import com.smartsupplypro.storage.keys.UniqueKeys;
import com.smartsupplypro.storage.keys.UniqueValues;
import com.smartsupplypro.supplier.SupplierDeletionCheck;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ItemValidator implements SupplierDeletionCheck {
    private static final UniqueField<ItemRequest> NAME =
            new UniqueField<>(ItemKeys.NAME, ItemRequest::name, DuplicateResourceException::inventoryItemName);
    private static final UniqueField<ItemRequest> SKU =
            new UniqueField<>(ItemKeys.SKU, ItemRequest::sku, DuplicateResourceException::inventoryItemSku);
    private static final UniqueField<ItemRequest> BARCODE =
            new UniqueField<>(ItemKeys.BARCODE, ItemRequest::barcode, DuplicateResourceException::inventoryItemBarcode);

    private final UniqueKeys keys;
    private final ItemRepository items;

    private final Locations locations;
    private final RecentEntries entries;
    private final ClosedDays closedDays;
    private final ObjectProvider<ItemUsageCheck> usageChecks;

    UniqueValues<ItemRequest> uniqueValues(List<ItemRequest> requests) {
        return keys.wantedBy(requests, List.of(NAME, SKU, BARCODE));
    }

    void checkCreation(ItemRequest request, Set<Long> suppliers) {
        checkSupplierExists(request, suppliers);
        request.checkDecimals();
        checkPlaces(null, request);
    }

    void checkUpdate(Item item, ItemRequest wanted, Set<Long> suppliers, Permissions permissions) {
        if (!item.hasSupplier(Ids.SUPPLIER.parseFilter(wanted.supplierId()))) {
            checkSupplierChange(item, wanted, suppliers, permissions);
        }
        checkKindChange(item, wanted);
        checkDecimals(item, wanted);
        checkPlaces(item, wanted);
        checkCostingChange(item, wanted, permissions);
        checkUnitChange(item, wanted.unit());
    }

    private void checkSupplierExists(ItemRequest request, Set<Long> existing) {
        if (request.supplierId() != null && !existing.contains(Ids.SUPPLIER.parse(request.supplierId()))) {
            throw Ids.SUPPLIER.notFound(request.supplierId()).blaming("supplierId", request.supplierId());
        }
    }

    private void checkSupplierChange(Item item, ItemRequest wanted, Set<Long> existing, Permissions permissions) {
        checkSupplierExists(wanted, existing);
        if (item.getLastMovedAt() != null && !permissions.mayMoveHistory()) {
            throw new BusinessStateException("inventory.item.supplier.moved")
                    .blaming("supplierId", wanted.supplierId())
                    .curedBy(Remedy.advising("inventory.item.supplier.moved.remedy", "moveHistory=true"));
        }
        usageChecks.orderedStream().forEach(check -> check.checkSupplierChange(item.getId()));
    }

    private void checkKindChange(Item item, ItemRequest wanted) {
        if (wanted.kind() != ItemKind.KIT || item.isKit()) {
            return;
        }
        try {
            if (!item.getQuantity().isZero()) {
                throw new BusinessStateException("inventory.item.kit.stock", item.getQuantity());
            }
            usageChecks.orderedStream().forEach(check -> check.checkBecomingKit(item.getId()));
        } catch (BusinessStateException e) {
            throw e.blaming("kind", wanted.kind());
        }
    }

    private void checkDecimals(Item item, ItemRequest wanted) {
        int decimals = Objects.requireNonNull(wanted.decimals());
        Quantity step = Quantity.step(decimals);
        if (decimals < item.getDecimals()
                && (keepsFiner(item.getMinimumQuantity(), wanted.minimumQuantity(), decimals)
                        || keepsFiner(item.getMaximumQuantity(), wanted.maximumQuantity(), decimals)
                        || usageChecks.stream().anyMatch(check -> check.hasFinerQuantity(item.getId(), step)))) {
            throw new BusinessStateException("inventory.item.decimals.in.use", decimals).blaming("decimals", decimals);
        }
        wanted.checkDecimals();
    }

    private void checkCostingChange(Item item, ItemRequest wanted, Permissions permissions) {
        if (wanted.costing() != item.getCosting() && item.getLastMovedAt() != null && !permissions.mayRevalue()) {
            throw new BusinessStateException("inventory.item.costing.moved").blaming("costing", wanted.costing());
        }
    }

    /** Another unit would change what the entries of closed days say. */
    private void checkUnitChange(Item item, @Nullable String unit) {
        if (Objects.equals(Texts.keyOrNull(item.getUnit()), Texts.keyOrNull(unit))) {
            return;
        }
        usageChecks.orderedStream().forEach(check -> check.checkUnitChange(item.getId(), unit));
        if (item.getUnit() != null) {
            try {
                entries.firstTime(item.getId()).ifPresent(time -> closedDays.checkOpen(time, "unit"));
            } catch (BusinessStateException e) {
                Message why = Message.of("inventory.item.unit.closed", item.getUnit());
                throw e.blaming(List.of(new FieldFault("unit", why, unit))).curedBy(new Remedy(why, List.of()));
            }
        }
    }

    /** {@code stored} is null for a new item. */
    private void checkPlaces(@Nullable Item stored, ItemRequest wanted) {
        if (wanted.homeLocationId() != null) {
            locations.keep(
                    locations.named(wanted.homeLocationId(), "homeLocationId").getId());
        }
        Quantity onHand = stored == null ? Quantity.ZERO : stored.getQuantity();
        Tracking before = stored == null ? Tracking.NONE : stored.getTracking();
        if (wanted.tracking() != before
                && !onHand.isZero()
                && !(before == Tracking.NONE && wanted.tracking() == Tracking.LOT)) {
            throw new BusinessStateException("inventory.item.tracking.stock", onHand)
                    .blaming("tracking", wanted.tracking());
        }
        if (wanted.tracking() != Tracking.NONE
                && wanted.quantity() != null
                && wanted.quantity().exceeds(onHand)) {
            throw InvalidRequestException.inField("quantity", Message.of("inventory.item.quantity.tracked"));
        }
    }

    void checkDeletion(Item item) {
        usageChecks.orderedStream().forEach(check -> check.checkItemDeletion(item.getId()));
    }

    @Override
    public void checkSupplierDeletion(long supplierId) {
        long count = items.countBySupplierIdAndDeletedFalse(supplierId);
        if (count > 0) {
            throw new BusinessStateException("inventory.supplier.delete.items", count);
        }
    }

    private static boolean keepsFiner(@Nullable Quantity stored, @Nullable Quantity wanted, int decimals) {
        return stored != null && stored.equals(wanted) && stored.decimals() > decimals;
    }
}
