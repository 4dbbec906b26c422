package com.smartsupplypro.purchasing;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class OrderValidator {
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;

    /** Locks the supplier and the items, so that none of them can be deleted before the order is stored. */
    List<OrderLine> checkedLines(OrderRequest request) {
        long supplierId = Ids.SUPPLIER.parse(request.supplierId());
        if (suppliers.lock(List.of(supplierId)).isEmpty()) {
            throw Ids.SUPPLIER.notFound(request.supplierId()).blaming("supplierId", request.supplierId());
        }
        Map<Long, ItemDirectory.Offer> offers = items.lock(request.lines().stream()
                .map(line -> Ids.ITEM.parse(line.itemId()))
                .toList());
        List<OrderLine> lines = new ArrayList<>();
        Elements.forEach("lines", request.lines(), line -> {
            long itemId = Ids.ITEM.parse(line.itemId());
            ItemDirectory.Offer offer = offers.get(itemId);
            if (offer == null) {
                throw Ids.ITEM.notFound(line.itemId()).blaming("itemId", line.itemId());
            }
            if (offer.supplierId() != supplierId) {
                throw InvalidRequestException.inField("itemId", Message.of("purchasing.line.item.other.supplier"));
            }
            lines.add(new OrderLine(
                    itemId, line.quantity(), Objects.requireNonNullElse(line.unitCost(), offer.price()), 0));
        });
        return lines;
    }
}
