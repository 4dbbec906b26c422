package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.PostedRecords;
import com.smartsupplypro.purchasing.orders.BilledOrders;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.supplier.SupplierDeletionCheck;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Whether a draft fits the store. What its lines match is judged when it is booked. */
@Component
@RequiredArgsConstructor
class BillValidator implements SupplierDeletionCheck {
    private final BillRepository bills;
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;
    private final MergedItems merges;
    private final BilledOrders orders;
    private final PostedRecords records;
    private final StoreCurrency ownCurrency;

    Bill lockExisting(String id, ExpectedVersion expected) {
        Bill bill = bills.findLockedById(Ids.BILL.parse(id)).orElseThrow(() -> Ids.BILL.notFound(id));
        expected.check(bill.getVersion());
        return bill;
    }

    /** It locks the supplier, which keeps the number free. {@code ownId} is that of the draft that is being edited. */
    Bill.Content checked(BillRequest request, long ownId) {
        if (request.total() != null && request.total().compareTo(request.sum()) != 0) {
            throw InvalidRequestException.inField(
                    "total", Message.of("purchasing.bill.total", request.sum(), Amounts.tidy(request.total())));
        }
        String currency = ownCurrency.ifForeign(request.currency());
        if (currency == null
                && request.exchangeRate() != null
                && request.exchangeRate().compareTo(BigDecimal.ONE) != 0) {
            throw InvalidRequestException.inField(
                    "exchangeRate", Message.of("purchasing.rate.own", ownCurrency.code()));
        }
        long supplierId = Ids.SUPPLIER.parse(request.supplierId());
        if (suppliers.lock(List.of(supplierId)).isEmpty()) {
            throw Ids.SUPPLIER.notFound(request.supplierId()).blaming("supplierId", request.supplierId());
        }
        if (bills.existsBySupplierIdAndNumberKeyAndIdNot(supplierId, Texts.key(request.number()), ownId)) {
            throw DuplicateResourceException.billNumber(request.number());
        }
        return new Bill.Content(
                supplierId,
                request.number(),
                request.date(),
                currency,
                currency == null ? null : request.exchangeRate(),
                request.sum(),
                checkedLines(request, supplierId),
                checkedCharges(request));
    }

    @Override
    public void checkSupplierDeletion(long supplierId) {
        List<String> drafts = bills.findTop5BySupplierIdAndStatusOrderById(supplierId, BillStatus.DRAFT).stream()
                .map(Bill::getNumber)
                .toList();
        if (!drafts.isEmpty()) {
            throw new BusinessStateException("purchasing.bill.supplier.delete", Listing.of(drafts));
        }
    }

    private List<BillLine> checkedLines(BillRequest request, long supplierId) {
        Holders bySku = items.lookup().byCode(request.allLines().stream().map(BillRequest.BillLineRequest::sku));
        List<Long> named = request.allLines().stream()
                .map(line -> Ids.ITEM.parse(line.itemId()))
                .toList();
        // The bill for an item may come after that has been deleted.
        Set<Long> known = items.labelsOf(named).keySet();
        Map<Long, Long> survivors = merges.around(known);
        List<BillLine> lines = new ArrayList<>();
        Elements.forEach("lines", request.allLines(), line -> {
            Long itemId = itemOf(line, known, bySku);
            Long orderId = checkedOrder(line.orderId());
            if (orderId != null && !orders.supplierOf(orderId).equals(Optional.of(supplierId))) {
                throw InvalidRequestException.inField("orderId", Message.of("purchasing.bill.order.other"));
            }
            lines.add(new BillLine(
                    itemId == null ? null : survivors.getOrDefault(itemId, itemId),
                    line.description(),
                    line.supplierSku(),
                    Quantity.ZERO.equals(line.quantity()) ? null : line.quantity(),
                    line.unit(),
                    Amounts.tidy(line.amount()),
                    orderId,
                    checkedReceipt(line.entryId())));
        });
        return lines;
    }

    private List<BillCharge> checkedCharges(BillRequest request) {
        List<BillCharge> charges = new ArrayList<>();
        Elements.forEach(
                "charges",
                request.allCharges(),
                charge -> charges.add(new BillCharge(
                        charge.description(),
                        Amounts.tidy(charge.amount()),
                        Boolean.TRUE.equals(charge.landed()),
                        checkedOrder(charge.orderId()))));
        return charges;
    }

    private @Nullable Long checkedReceipt(@Nullable String id) {
        if (id != null && records.entries(List.of(Ids.ENTRY.parse(id))).isEmpty()) {
            throw Ids.ENTRY.notFound(id).blaming("entryId", id);
        }
        return Ids.ENTRY.parseFilter(id);
    }

    private @Nullable Long checkedOrder(@Nullable String id) {
        if (id != null && orders.supplierOf(Ids.ORDER.parse(id)).isEmpty()) {
            throw Ids.ORDER.notFound(id).blaming("orderId", id);
        }
        return Ids.ORDER.parseFilter(id);
    }

    private static @Nullable Long itemOf(BillRequest.BillLineRequest line, Set<Long> known, Holders bySku) {
        Long withSku = bySku.find(line.sku());
        if (line.itemId() == null) {
            if (line.sku() != null && withSku == null) {
                throw Ids.ITEM.notFound(line.sku()).blaming("sku", line.sku());
            }
            return withSku;
        }
        long id = Ids.ITEM.parse(line.itemId());
        if (!known.contains(id)) {
            throw Ids.ITEM.notFound(line.itemId()).blaming("itemId", line.itemId());
        } else if (withSku != null && withSku != id) {
            throw InvalidRequestException.inField("sku", Message.of("stock.movement.sku.mismatch"));
        }
        return id;
    }
}
