package com.smartsupplypro.demo;

import static com.smartsupplypro.demo.Requests.request;

import com.smartsupplypro.purchasing.documents.CompanyRequest;
import com.smartsupplypro.purchasing.documents.CompanyService;
import com.smartsupplypro.purchasing.offers.OfferRequest;
import com.smartsupplypro.purchasing.offers.OfferService;
import com.smartsupplypro.purchasing.offers.PriceBreak;
import com.smartsupplypro.purchasing.orders.LineRequest;
import com.smartsupplypro.purchasing.orders.OrderRequest;
import com.smartsupplypro.purchasing.orders.OrderService;
import com.smartsupplypro.purchasing.orders.ReceiptLine;
import com.smartsupplypro.purchasing.orders.ReceiptRequest;
import com.smartsupplypro.purchasing.orders.ReceiptService;
import com.smartsupplypro.purchasing.orders.ReturnRequest;
import com.smartsupplypro.purchasing.orders.ReturnService;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.items.ItemService;
import com.smartsupplypro.supplier.SupplierRequest;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;

/** Buys two items from a second supplier, in packs and dollars, and sends some of them back. */
@RequiredArgsConstructor
final class DemoImporter {
    private final CompanyService company;
    private final SupplierService suppliers;
    private final ItemService items;
    private final OfferService offers;
    private final OrderService orders;
    private final ReceiptService receiving;
    private final ReturnService returning;
    private String orderId = "";
    private String timers = "";

    void order(DemoShop shop) {
        company.update(
                new CompanyRequest(
                        null,
                        "Sample Garden Centre",
                        "1 Sample Street\n12345 Sampleton",
                        "orders@example.com",
                        null,
                        null),
                new NamedFields(Set.of("name", "address", "email")),
                ExpectedVersion.ANY);
        String abroad = suppliers
                .create(request(
                        SupplierRequest.class,
                        Map.of(
                                "name",
                                "Overseas Garden Supply",
                                "contactName",
                                "Export desk",
                                "email",
                                "export@example.com",
                                "country",
                                "US",
                                "leadTimeDays",
                                24)))
                .id();
        String home = shop.supplierOf("Fasteners");
        timers = addItem("Watering timer", "WAT-4001", home, "18.90", 30);
        offerBoth(timers, home, "18.90", abroad, "OG-7731", "16.50");
        offerBoth(
                addItem("Soil moisture meter", "WAT-4002", home, "7.40", 15), home, "7.40", abroad, "OG-7745", "6.20");
        orderId = orders.create(request(
                        OrderRequest.class,
                        Map.of(
                                "supplierId",
                                abroad,
                                "currency",
                                "USD",
                                "exchangeRate",
                                new BigDecimal("0.92"),
                                "lines",
                                List.of(new LineRequest(timers, Quantity.of(48), null)))))
                .id();
        orders.place(orderId, ExpectedVersion.ANY);
    }

    void receive() {
        ReceiptLine arrived = request(ReceiptLine.class, Map.of("itemId", timers, "quantity", Quantity.of(48)));
        ReceiptRequest receipt = new ReceiptRequest(List.of(arrived), null, "OG-INV-20931", null);
        receiving.receive(orderId, receipt, ExpectedVersion.ANY, Revalue.NO, false);
        ReturnRequest.ReturnLine cracked = new ReturnRequest.ReturnLine(timers, Quantity.of(3), null, null, null);
        ReturnRequest back = new ReturnRequest(List.of(cracked), false, null, "Cracked housings");
        returning.sendBack(orderId, back, ExpectedVersion.ANY, Revalue.NO);
    }

    private String addItem(String name, String sku, String supplierId, String price, int minimum) {
        return items.create(Requests.item(
                        name, sku, supplierId, price, "Garden care", Map.of("minimumQuantity", Quantity.of(minimum))))
                .id();
    }

    private void offerBoth(String itemId, String home, String price, String abroad, String theirSku, String dollars) {
        offers.create(request(
                OfferRequest.class, Map.of("itemId", itemId, "supplierId", home, "unitCost", new BigDecimal(price))));
        BigDecimal cost = new BigDecimal(dollars);
        offers.create(request(
                OfferRequest.class,
                Map.of(
                        "itemId",
                        itemId,
                        "supplierId",
                        abroad,
                        "unitCost",
                        cost,
                        "currency",
                        "USD",
                        "supplierSku",
                        theirSku,
                        "packSize",
                        Quantity.of(12),
                        "packName",
                        "carton",
                        "minimumOrder",
                        Quantity.of(24),
                        "breaks",
                        List.of(new PriceBreak(Quantity.of(48), DemoShop.money(cost.doubleValue() * 0.9))),
                        "preferred",
                        true)));
    }
}
