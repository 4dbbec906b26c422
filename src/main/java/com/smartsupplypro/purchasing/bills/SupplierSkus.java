package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.purchasing.offers.OfferBatches;
import com.smartsupplypro.purchasing.offers.OfferRequest;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Texts;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which items a supplier's numbers stand for. Booking a bill teaches it. */
@Component
@RequiredArgsConstructor
public class SupplierSkus {
    private final JdbcClient jdbc;
    private final OfferBatches offers;

    /** An offer with the number decides. Among several, or without one, the latest bill that had it does. */
    public Optional<Long> itemOf(long supplierId, String supplierSku) {
        List<Long> offered = new Select(jdbc, "f.item_id", "offer f left join item i on i.id = f.item_id")
                .where(
                        "f.search_sku = ? and f.supplier_id + 0 = ? and not i.deleted",
                        Texts.searchable(supplierSku),
                        supplierId)
                .list("", (row, n) -> row.getLong(1));
        Optional<Long> billed = new Select(
                        jdbc,
                        "l.item_id",
                        "bill b left join bill_line l on l.bill_id = b.id left join item i on i.id = l.item_id")
                        .where(
                                "b.supplier_id = ? and b.status = 'BOOKED' and l.supplier_sku = ? and not i.deleted",
                                supplierId,
                                supplierSku)
                        .list("order by b.updated_at desc, b.id desc limit 1", (row, n) -> row.getLong(1))
                        .stream()
                        .findFirst();
        return offered.size() == 1
                ? Optional.of(offered.get(0))
                : billed.filter(id -> offered.isEmpty() || offered.contains(id));
    }

    /** An offer that has a number keeps it, and no offer's cost changes. The supplier must be locked. */
    void remember(Bill bill, List<BilledLine> billed) {
        List<BilledLine> numbered = billed.stream()
                .filter(line -> bill.getLines().get(line.index()).supplierSku() != null
                        && !line.item().isDeleted())
                .toList();
        OfferBatches.OfferBatch batch = offers.open(
                numbered.stream().map(line -> line.item().getId()).distinct().toList());
        for (BilledLine line : numbered) {
            BillLine given = bill.getLines().get(line.index());
            OfferRequest offer =
                    batch.find(line.item().getId(), bill.getSupplierId()).orElseGet(() -> newOffer(bill, line, given));
            if (offer.supplierSku() == null) {
                batch.put(RecordType.with(offer, "supplierSku", given.supplierSku()));
            }
        }
        batch.write();
    }

    private static OfferRequest newOffer(Bill bill, BilledLine line, BillLine given) {
        boolean priced = !line.quantity().isZero() && given.amount().signum() != 0;
        return new OfferRequest(
                null,
                null,
                Ids.ITEM.format(line.item().getId()),
                Ids.SUPPLIER.format(bill.getSupplierId()),
                priced
                        ? given.amount().divide(line.quantity().toDecimal(), 6, RoundingMode.HALF_UP)
                        : line.item().unitPrice(),
                priced ? bill.getCurrency() : null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
