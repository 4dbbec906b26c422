package com.smartsupplypro.demo;

import static com.smartsupplypro.demo.Requests.request;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.corrections.Correction;
import com.smartsupplypro.stock.corrections.LandedCost;
import com.smartsupplypro.stock.corrections.RevaluationRequest;
import com.smartsupplypro.stock.corrections.RevaluationService;
import com.smartsupplypro.stock.counts.CountBatch;
import com.smartsupplypro.stock.counts.CountService;
import com.smartsupplypro.stock.items.ItemService;
import com.smartsupplypro.stock.movements.MovementBatch;
import com.smartsupplypro.stock.movements.MovementRequest;
import com.smartsupplypro.stock.movements.MovementService;
import com.smartsupplypro.time.Moment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;

/** Keeps a few items that are sold by weight, length or the thousand, and mends the mistakes that are made with them. */
@RequiredArgsConstructor
final class DemoBookkeeper {
    private final ItemService items;
    private final MovementService stock;
    private final CountService counts;
    private final RevaluationService revaluations;
    private final Map<String, String> entries = new HashMap<>();

    void addItems(DemoShop shop) {
        add(
                "Lawn sand, loose",
                "SOI-2001",
                shop.supplierOf("Soil"),
                "0.38",
                Map.of("unit", "kg", "decimals", 1, "costing", CostingMethod.FIFO));
        add(
                "Steel chain, by the metre",
                "ROP-2002",
                shop.supplierOf("Rope"),
                "2.40",
                Map.of("unit", "m", "decimals", 2));
        add("Staples, 10 mm", "FAS-2003", shop.supplierOf("Fasteners"), "0.42", Map.of("pricePer", 100));
        add("Peat, 40 l", "SOI-2004", shop.supplierOf("Soil"), "5.90", Map.of("active", false));
    }

    void buy() {
        entries.put("sand", book("SOI-2001", "250", Reason.PURCHASE, Map.of("reference", "DN-4711")));
        book("ROP-2002", "50", Reason.PURCHASE, Map.of());
        entries.put("chain", book("ROP-2002", "50", Reason.PURCHASE, Map.of("unitCost", new BigDecimal("240"))));
        book("FAS-2003", "900", Reason.PURCHASE, Map.of());
    }

    void trade() {
        book("SOI-2001", "200", Reason.PURCHASE, Map.of("unitCost", new BigDecimal("0.41")));
        book("SOI-2001", "-137.5", Reason.SOLD, Map.of());
        String sale = book("ROP-2002", "-12.75", Reason.SOLD, Map.of("reference", "Invoice 2291"));
        book("ROP-2002", "2.5", Reason.RETURNED_BY_CUSTOMER, Map.of("returnOf", sale));
        book("FAS-2003", "-150", Reason.SOLD, Map.of());
        entries.put("twice", book("FAS-2003", "-150", Reason.SOLD, Map.of()));
    }

    void count() {
        counts.count(
                new CountBatch(List.of(request(
                        CountBatch.CountRequest.class,
                        Map.of("sku", "SOI-2001", "counted", Quantity.of(new BigDecimal("284.5")))))),
                Revalue.NO);
    }

    void mend(LocalDate dayBeforeTheCount) {
        revalue(
                "The decimal point was missing",
                "corrections",
                request(Correction.class, Map.of("entryId", entry("chain"), "unitCost", new BigDecimal("2.40"))));
        revalue(
                "Booked twice",
                "corrections",
                request(Correction.class, Map.of("entryId", entry("twice"), "voids", true)));
        revalue(
                "Freight invoice",
                "landedCosts",
                new LandedCost(new BigDecimal("18.50"), LandedCost.Basis.VALUE, List.of(entry("sand")), null, null));
        revalue(
                "A till receipt has turned up",
                "movements",
                movement("SOI-2001", "-25", Reason.SOLD, Map.of("occurredAt", Moment.of(dayBeforeTheCount))));
    }

    private void add(String name, String sku, String supplierId, String price, Map<String, Object> more) {
        items.create(Requests.item(name, sku, supplierId, price, "Bulk goods", more));
    }

    private String book(String sku, String change, Reason reason, Map<String, Object> more) {
        return stock.book(new MovementBatch(List.of(movement(sku, change, reason, more))), Revalue.NO)
                .get(0)
                .id();
    }

    private void revalue(String note, String part, Object element) {
        revaluations.revalue(
                request(RevaluationRequest.class, Map.of("note", note, part, List.of(element))),
                Late.NO,
                RevaluationService.Reach.EVERYTHING);
    }

    private String entry(String name) {
        return Objects.requireNonNull(entries.get(name));
    }

    private static MovementRequest movement(String sku, String change, Reason reason, Map<String, Object> more) {
        return request(
                MovementRequest.class,
                more,
                Map.of("sku", sku, "change", Quantity.of(new BigDecimal(change)), "reason", reason));
    }
}
