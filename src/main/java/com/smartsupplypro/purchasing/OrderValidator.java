package com.smartsupplypro.purchasing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.places.locations.Locations;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.supplier.SupplierResponse;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.validation.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class OrderValidator {
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;
    private final Locations locations;
    private final SupplierService supplierDetails;

    /**
     * Locks the supplier and the items, so that none of them can be deleted before the order is stored. A draft may keep
     * what has become inactive since.
     */
    List<OrderLine> checkedLines(OrderRequest request, @Nullable PurchaseOrder draft) {
        long supplierId = Ids.SUPPLIER.parse(request.supplierId());
        if (suppliers.lock(List.of(supplierId)).isEmpty()) {
            throw Ids.SUPPLIER.notFound(request.supplierId()).blaming("supplierId", request.supplierId());
        }
        if (draft == null || draft.getSupplierId() != supplierId) {
            checkActive(supplierDetails.get(request.supplierId()));
        }
        if (request.deliverToLocationId() != null) {
            locations.keep(locations
                    .named(request.deliverToLocationId(), "deliverToLocationId")
                    .id());
        }
        Map<Long, Item> locked = items.lock(request.lines().stream()
                .map(line -> Ids.ITEM.parse(line.itemId()))
                .toList());
        List<OrderLine> lines = new ArrayList<>();
        Elements.forEach("lines", request.lines(), line -> {
            long itemId = Ids.ITEM.parse(line.itemId());
            Item item = locked.get(itemId);
            if (item == null) {
                throw Ids.ITEM.notFound(line.itemId()).blaming("itemId", line.itemId());
            }
            if (item.getSupplierId() != supplierId) {
                throw InvalidRequestException.inField("itemId", Message.of("purchasing.line.item.other.supplier"));
            }
            if (!item.isActive() && (draft == null || !draft.hasLineFor(itemId))) {
                throw new BusinessStateException("purchasing.line.item.inactive", item.getName())
                        .blaming("itemId", line.itemId());
            }
            item.checkDecimals("quantity", line.quantity());
            lines.add(new OrderLine(
                    itemId,
                    line.quantity(),
                    Objects.requireNonNullElse(line.unitCost(), item.unitPrice()),
                    Quantity.ZERO));
        });
        return lines;
    }

    private static void checkActive(SupplierResponse supplier) {
        if (!supplier.active()) {
            throw new BusinessStateException("purchasing.order.supplier.inactive", supplier.name())
                    .blaming("supplierId", supplier.id());
        }
    }
}
