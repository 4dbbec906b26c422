package com.smartsupplypro.demo;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.locations.LocationService;
import com.smartsupplypro.making.builds.BuildService;
import com.smartsupplypro.making.recipes.RecipeService;
import com.smartsupplypro.purchasing.documents.CompanyService;
import com.smartsupplypro.purchasing.offers.OfferService;
import com.smartsupplypro.purchasing.orders.OrderService;
import com.smartsupplypro.purchasing.orders.ReceiptService;
import com.smartsupplypro.purchasing.orders.ReturnService;
import com.smartsupplypro.purchasing.reordering.ReorderService;
import com.smartsupplypro.selling.ReservationService;
import com.smartsupplypro.stock.corrections.RevaluationService;
import com.smartsupplypro.stock.counts.CountService;
import com.smartsupplypro.stock.items.ItemService;
import com.smartsupplypro.stock.movements.MovementService;
import com.smartsupplypro.stock.transfers.TransferService;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.StoreSettings;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Slf4j
@Component
@Order(SetupStep.DEMO)
@ConditionalOnBooleanProperty("ssp.demo")
@RequiredArgsConstructor
class DemoData implements SetupStep {
    private static final long SEED = 20_260_331;
    private static final String BUYER = "purchasing@example.com";
    private static final String STOCKROOM = "stockroom@example.com";

    private final SupplierService suppliers;
    private final ItemService items;
    private final MovementService stock;
    private final OrderService orders;
    private final ReceiptService receiving;
    private final ReorderService drafting;
    private final ReturnService returning;
    private final OfferService offers;
    private final CompanyService company;
    private final RevaluationService revaluations;
    private final LocationService locations;
    private final TransferService transfers;
    private final ReservationService reservations;
    private final CountService counts;
    private final DemoAccountant accountant;
    private final RecipeService recipes;
    private final BuildService builds;
    private final BusinessCalendar calendar;

    private final JdbcClient jdbc;
    private final EntityManager entities;
    private final StoreSettings settings;

    @Override
    public void run() {
        // Every other record needs a supplier, and deleted suppliers count.
        if (new Select(jdbc, "id", "supplier").count() > 0) {
            return;
        }
        log.info("Making a year of sample data");
        settings.record(StoreSettings.Name.FILLED_BY_DEMO, "true");
        Random random = new Random(SEED);
        DemoShop shop = new DemoShop(random, suppliers, items, stock);
        DemoBuyer buyer = new DemoBuyer(random, orders, receiving, drafting, shop);
        LocalDate today = calendar.today();
        LocalDate opening = today.minusYears(1);
        on(opening, 7, BUYER, shop::open);
        for (LocalDate day : opening.plusDays(1).datesUntil(today.plusDays(1)).toList()) {
            on(day, 8, STOCKROOM, () -> buyer.receiveDeliveries(day));
            on(day, 15, STOCKROOM, () -> shop.trade(day));
            if (ChronoUnit.DAYS.between(day, today) % 10 == 9) {
                on(day, 17, BUYER, () -> {
                    shop.raiseOnePrice();
                    buyer.reorder(day);
                });
            }
        }
        on(today.minusDays(9), 18, BUYER, () -> buyer.orderInVain(today.minusDays(3)));
        CurrentUser.actAs(BUYER, buyer::leaveOrdersInEveryStatus);
        keepBooks(shop, today);
        keepShelves(shop, today);
        buyAbroad(shop, today);
        makeOwnBrand(shop, today);
        on(today.minusDays(1), 16, BUYER, () -> accountant.keepBooks(today));
    }

    private void makeOwnBrand(DemoShop shop, LocalDate today) {
        DemoWorkshop workshop = new DemoWorkshop(items, recipes, builds, stock, revaluations);
        on(today.minusDays(16), 9, BUYER, () -> workshop.prepare(shop));
        on(today.minusDays(14), 10, STOCKROOM, workshop::make);
        on(today.minusDays(7), 14, STOCKROOM, workshop::trade);
        on(today.minusDays(3), 10, BUYER, workshop::addFreight);
    }

    private void keepBooks(DemoShop shop, LocalDate today) {
        DemoBookkeeper bookkeeper = new DemoBookkeeper(items, stock, counts, revaluations);
        on(today.minusDays(21), 9, BUYER, () -> bookkeeper.addItems(shop));
        on(today.minusDays(20), 9, STOCKROOM, bookkeeper::buy);
        on(today.minusDays(12), 14, STOCKROOM, bookkeeper::trade);
        on(today.minusDays(6), 17, STOCKROOM, bookkeeper::count);
        on(today.minusDays(2), 10, BUYER, () -> bookkeeper.mend(today.minusDays(7)));
    }

    private void keepShelves(DemoShop shop, LocalDate today) {
        DemoStockroom stockroom = new DemoStockroom(locations, items, stock, transfers, reservations);
        on(today.minusDays(18), 9, STOCKROOM, () -> stockroom.stockUp(shop, today));
        on(today.minusDays(8), 14, STOCKROOM, stockroom::trade);
        on(today.minusDays(1), 11, STOCKROOM, () -> stockroom.reserve(today.plusDays(14)));
    }

    private void buyAbroad(DemoShop shop, LocalDate today) {
        DemoImporter importer = new DemoImporter(company, suppliers, items, offers, orders, receiving, returning);
        on(today.minusDays(30), 10, BUYER, () -> importer.order(shop));
        on(today.minusDays(5), 10, STOCKROOM, importer::receive);
    }

    private void on(LocalDate day, int hour, String user, Runnable work) {
        Instant time = calendar.startOf(day).plus(Duration.ofHours(hour));
        calendar.pretend(Collections.min(List.of(time, calendar.now())), () -> CurrentUser.actAs(user, work));
        entities.flush();
        entities.clear();
    }
}
