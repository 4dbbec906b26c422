package com.smartsupplypro.demo;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.locations.LocationRequest;
import com.smartsupplypro.locations.LocationService;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.selling.BackOrder;
import com.smartsupplypro.selling.Fulfilment;
import com.smartsupplypro.selling.ReservationRequest;
import com.smartsupplypro.selling.ReservationService;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.items.ItemService;
import com.smartsupplypro.stock.movements.MovementService;
import com.smartsupplypro.stock.transfers.TransferBatch;
import com.smartsupplypro.stock.transfers.TransferService;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.ExpectedVersion;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Puts up a few shelves, and keeps goods on them that expire or have serial numbers. */
@RequiredArgsConstructor
final class DemoStockroom {
    private static final String FEED = "CAR-3001";
    private static final String SEALANT = "CAR-3002";
    private static final String TRIMMER = "MAC-3003";

    private final LocationService locations;
    private final ItemService items;
    private final MovementService stock;
    private final TransferService transfers;
    private final ReservationService reservations;
    private final Map<String, String> byCode = new HashMap<>();

    void stockUp(DemoShop shop, LocalDate today) {
        addLocation("SHOP", "Shop", null);
        addLocation("S1", "Shelf 1", "SHOP");
        addLocation("S2", "Shelf 2", "SHOP");
        addLocation("CEL", "Cellar", null);
        addLocation("RA", "Rack A", "CEL");
        addLocation("RB", "Rack B", "CEL");
        addItem("Tomato feed, 1 l", FEED, shop.supplierOf("Soil"), "3.10", Tracking.LOT, "S1");
        addItem("Tree wound sealant, 250 g", SEALANT, shop.supplierOf("Soil"), "4.60", Tracking.LOT, "S1");
        addItem("Cordless hedge trimmer", TRIMMER, shop.supplierOf("Fasteners"), "84.00", Tracking.SERIAL, "S2");

        book(FEED, 24, "DN-5102", Map.of("lot", "TF-0412", "expiresOn", today.plusDays(12)));
        book(
                FEED,
                60,
                "DN-5102",
                Map.of("lot", "TF-0533", "expiresOn", today.plusDays(200), "locationId", location("RA")));
        book(SEALANT, 10, "DN-5102", Map.of("lot", "W-17", "expiresOn", today.minusDays(3)));
        book(
                SEALANT,
                30,
                "DN-5102",
                Map.of("lot", "W-21", "expiresOn", today.plusDays(26), "locationId", location("RB")));
        book(TRIMMER, 4, "DN-5117", Map.of("serials", List.of("HT-88201", "HT-88202", "HT-88203", "HT-88204")));
    }

    void trade() {
        book(FEED, -6, "Invoice 2304", Map.of());
        book(FEED, -10, "Invoice 2311", Map.of());
        book(SEALANT, -7, "Invoice 2311", Map.of());
        book(TRIMMER, -1, "Invoice 2318", Map.of());
        transfers.transfer(new TransferBatch(
                List.of(new TransferBatch.TransferRequest(
                        null, FEED, Quantity.of(12), location("RA"), location("S1"), null, null)),
                "Refill"));
    }

    /** One order is ready. Another has had a first delivery, and waits for the rest. */
    void reserve(LocalDate until) {
        order(
                "Web order 1042",
                "Hotel Lindenhof",
                Map.of("expiresAt", Moment.of(until)),
                List.of(line(TRIMMER, 1, "139.00"), line(FEED, 5, "5.90")));
        String waiting = order(
                "Order 7731",
                "Parks department",
                Map.of("dueOn", until.minusDays(7), "address", "Depot 2\nMill Lane 14"),
                List.of(line(SEALANT, 6, "7.80"), line(TRIMMER, 4, "129.00")));
        reservations.fulfil(
                waiting,
                new Fulfilment(List.of(new Fulfilment.FulfilledLine(null, SEALANT, Quantity.of(6), null, null, null))),
                ExpectedVersion.ANY);
    }

    private String order(
            String reference, String customer, Map<String, Object> more, List<ReservationRequest.WantedLine> lines) {
        return reservations
                .reserve(
                        Requests.request(
                                ReservationRequest.class,
                                more,
                                Map.of("reference", reference, "customer", customer, "lines", lines)),
                        new BackOrder(true))
                .id();
    }

    private static ReservationRequest.WantedLine line(String sku, int quantity, String price) {
        return new ReservationRequest.WantedLine(null, sku, Quantity.of(quantity), new BigDecimal(price));
    }

    private void addLocation(String code, String name, @Nullable String parent) {
        byCode.put(
                code,
                locations
                        .create(new LocationRequest(
                                null, null, name, code, parent == null ? null : location(parent), false))
                        .id());
    }

    private void addItem(String name, String sku, String supplierId, String price, Tracking tracking, String home) {
        items.create(Requests.item(
                name,
                sku,
                supplierId,
                price,
                "Garden care",
                Map.of("tracking", tracking, "homeLocationId", location(home))));
    }

    private void book(String sku, int change, String reference, Map<String, Object> place) {
        stock.book(Requests.trade(sku, change, reference, place), Revalue.NO);
    }

    private String location(String code) {
        return Objects.requireNonNull(byCode.get(code));
    }
}
