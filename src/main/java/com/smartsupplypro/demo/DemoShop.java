package com.smartsupplypro.demo;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.items.ItemResponse;
import com.smartsupplypro.stock.items.ItemService;
import com.smartsupplypro.stock.movements.MovementBatch;
import com.smartsupplypro.stock.movements.MovementRequest;
import com.smartsupplypro.stock.movements.MovementService;
import com.smartsupplypro.supplier.SupplierRequest;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.validation.ExpectedVersion;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import lombok.RequiredArgsConstructor;

/** Opens the shop, and sells, takes back and writes off. */
@RequiredArgsConstructor
final class DemoShop {
    private static final List<String> CUSTOMERS = List.of(
            "Parks department", "Riverside allotments", "Greenline Landscaping", "Parks department", "Hotel Lindenhof");

    private final Random random;
    private final SupplierService suppliers;
    private final ItemService items;
    private final MovementService stock;
    private final List<Article> articles = new ArrayList<>();
    private final Map<String, Integer> onHand = new HashMap<>();

    private int sales;

    record Article(ItemResponse item, Assortment assortment, double dailySales) {}

    void open() {
        for (Assortment assortment : Assortment.ALL) {
            int number = Assortment.ALL.indexOf(assortment) + 1;
            String supplierId = suppliers
                    .create(Requests.request(
                            SupplierRequest.class,
                            Map.of(
                                    "name",
                                    assortment.supplier(),
                                    "code",
                                    "S-" + (100 + number),
                                    "contactName",
                                    "Sales desk",
                                    "email",
                                    "orders@supplier" + number + ".example.com",
                                    "country",
                                    assortment.country(),
                                    "leadTimeDays",
                                    assortment.leadTimeDays())))
                    .id();
            for (String product : assortment.products()) {
                assortment.sizes().forEach(size -> stockUp(supplierId, assortment, product, size));
            }
        }
    }

    void trade(LocalDate day) {
        List<MovementRequest> movements = new ArrayList<>();
        for (Article article : articles) {
            double chance = random.nextDouble();
            if (chance < 0.10) {
                double usual = 10 * article.dailySales() * article.assortment().season(day);
                move(movements, article, -(int) Math.ceil(usual * (0.5 + random.nextDouble())), Reason.SOLD);
            } else if (chance < 0.103) {
                move(movements, article, 1, Reason.RETURNED_BY_CUSTOMER);
            } else if (chance < 0.107) {
                move(
                        movements,
                        article,
                        -1 - random.nextInt(3),
                        List.of(Reason.DAMAGED, Reason.EXPIRED, Reason.LOST, Reason.RETURNED_TO_SUPPLIER)
                                .get(random.nextInt(4)));
            }
        }
        stock.book(new MovementBatch(movements), Revalue.NO);
    }

    void raiseOnePrice() {
        ItemResponse item = anyItem();
        items.change(
                item.id(),
                "price",
                money(Objects.requireNonNull(item.price()).doubleValue() * (1.02 + random.nextDouble() / 20)),
                ExpectedVersion.ANY);
    }

    void received(String itemId, int units) {
        onHand.merge(itemId, units, Integer::sum);
    }

    String supplierOf(String category) {
        return Objects.requireNonNull(articles.stream()
                .filter(article -> article.assortment().category().equals(category))
                .findFirst()
                .orElseThrow()
                .item()
                .supplierId());
    }

    ItemResponse anyItem() {
        return articles.get(random.nextInt(articles.size())).item();
    }

    static BigDecimal money(double amount) {
        return BigDecimal.valueOf(amount).setScale(2, HALF_UP);
    }

    private void stockUp(String supplierId, Assortment assortment, String product, String size) {
        double dailySales = 0.2 + 2 * random.nextDouble() * random.nextDouble();
        int minimum = (int) Math.ceil(dailySales * (assortment.leadTimeDays() + 14));
        BigDecimal price = money(assortment.basePrice()
                * (1 + 0.7 * assortment.sizes().indexOf(size))
                * (0.8 + 0.6 * random.nextDouble()));
        String sku = assortment.category().substring(0, 3).toUpperCase(Locale.ROOT) + "-" + (1001 + articles.size());
        Map<String, Object> more = new HashMap<>();
        more.put("quantity", Quantity.of(2L * minimum + random.nextInt(minimum)));
        more.put("minimumQuantity", Quantity.of(minimum));
        more.put("maximumQuantity", Quantity.of(3L * minimum));
        more.put("sellingPrice", money(price.doubleValue() * 1.8));
        more.put("costing", assortment.category().equals("Seeds") ? CostingMethod.FIFO : CostingMethod.AVERAGE);
        if (assortment.category().equals("Tools")) {
            more.put("serviceLevel", new BigDecimal("0.95"));
        }
        ItemResponse item = items.create(
                Requests.item(product + ", " + size, sku, supplierId, price.toString(), assortment.category(), more));
        articles.add(new Article(item, assortment, dailySales));
        received(item.id(), item.quantity().intValue());
    }

    private void move(List<MovementRequest> movements, Article article, int wanted, Reason reason) {
        String id = article.item().id();
        int change = Math.max(wanted, -onHand.getOrDefault(id, 0));
        if (change != 0) {
            movements.add(Requests.request(
                    MovementRequest.class,
                    Map.of("itemId", id, "change", Quantity.of(change), "reason", reason),
                    reason.isWithCustomer() ? saleOf(article.item(), change) : Map.of()));
            received(id, change);
        }
    }

    /** Whoever takes ten or more is a trade customer, and gets a tenth off. */
    private Map<String, Object> saleOf(ItemResponse item, int change) {
        BigDecimal price = Objects.requireNonNull(item.sellingPrice());
        return change > -10
                ? Map.of("salePrice", price)
                : Map.of(
                        "salePrice",
                        money(price.doubleValue() * 0.9),
                        "customer",
                        CUSTOMERS.get(sales++ % CUSTOMERS.size()));
    }
}
