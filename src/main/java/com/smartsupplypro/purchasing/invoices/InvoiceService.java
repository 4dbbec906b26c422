package com.smartsupplypro.purchasing.invoices;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.bills.BillQueries;
import com.smartsupplypro.purchasing.bills.SupplierSkus;
import com.smartsupplypro.purchasing.orders.BilledOrders;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.supplier.SupplierDirectory;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds an invoice's supplier, order and items. It stores nothing. */
@Service
@Transactional(readOnly = true)
@RequiredArgsConstructor
class InvoiceService {
    private final SupplierDirectory suppliers;
    private final SupplierSkus skus;
    private final ItemDirectory items;
    private final BilledOrders orders;
    private final BillQueries bills;
    private final Catalog catalog;

    InvoiceResponse recognise(Invoice invoice, Locale language) {
        Optional<Long> supplier = supplierOf(invoice);
        Optional<Long> order = supplier.flatMap(
                id -> Optional.ofNullable(invoice.orderNumber()).flatMap(number -> orders.withNumber(id, number)));
        Set<Long> ordered = order.map(orders::itemsOf).orElse(Set.of());
        Set<Long> supplied =
                supplier.map(id -> Set.copyOf(items.ofSupplier(id))).orElse(Set.of());
        Holders byBarcode = items.byBarcode(invoice.lines().stream().map(Invoice.Line::barcode));
        Holders bySku = items.lookup()
                .byCode(invoice.lines().stream().flatMap(line -> Stream.of(line.buyerSku(), line.supplierSku())));
        List<InvoiceResponse.InvoiceLine> lines = invoice.lines().stream()
                .map(line -> {
                    Optional<Long> item = supplier.flatMap(id ->
                                    Optional.ofNullable(line.supplierSku()).flatMap(sku -> skus.itemOf(id, sku)))
                            .or(() -> Optional.ofNullable(byBarcode.find(line.barcode())))
                            .or(() -> Optional.ofNullable(bySku.find(line.buyerSku())))
                            // Another supplier's item may have that SKU by chance.
                            .or(() -> Optional.ofNullable(bySku.find(line.supplierSku()))
                                    .filter(supplied::contains));
                    return new InvoiceResponse.InvoiceLine(
                            line.description(),
                            line.supplierSku(),
                            line.barcode(),
                            line.quantity(),
                            line.unit(),
                            line.amount(),
                            item.map(Ids.ITEM::format).orElse(null),
                            item.filter(ordered::contains)
                                    .flatMap(id -> order)
                                    .map(Ids.ORDER::format)
                                    .orElse(null));
                })
                .toList();
        return InvoiceResponse.builder()
                .supplierName(invoice.sellerNames().get(0))
                .supplierId(supplier.map(Ids.SUPPLIER::format).orElse(null))
                .taxId(invoice.sellerTaxIds().stream()
                        .min(Comparator.comparing(id -> !Character.isLetter(id.charAt(0))))
                        .orElse(null))
                .number(invoice.number())
                .date(invoice.date())
                .currency(invoice.currency())
                .orderNumber(invoice.orderNumber())
                .orderId(order.map(Ids.ORDER::format).orElse(null))
                .billId(supplier.flatMap(id -> bills.withNumber(id, invoice.number()))
                        .map(Ids.BILL::format)
                        .orElse(null))
                .total(invoice.total())
                .lines(lines)
                .charges(invoice.charges().stream()
                        .map(charge ->
                                new InvoiceResponse.InvoiceCharge(descriptionOf(charge, language), charge.amount()))
                        .toList())
                .build();
    }

    /** Branches may share a tax id, and then the name decides. */
    private Optional<Long> supplierOf(Invoice invoice) {
        List<Long> withTaxId = suppliers.withTaxId(invoice.sellerTaxIds());
        Holders byName =
                suppliers.lookup().byName(invoice.sellerNames().stream().<@Nullable String>map(name -> name));
        return withTaxId.size() == 1
                ? Optional.of(withTaxId.get(0))
                : invoice.sellerNames().stream()
                        .map(byName::find)
                        .filter(Objects::nonNull)
                        .filter(id -> withTaxId.isEmpty() || withTaxId.contains(id))
                        .findFirst();
    }

    private String descriptionOf(Invoice.Charge charge, Locale language) {
        return Objects.requireNonNullElseGet(
                charge.description(),
                () -> catalog.translate(
                        Message.of(charge.allowance() ? "purchasing.invoice.allowance" : "purchasing.invoice.charge"),
                        language.getLanguage()));
    }
}
