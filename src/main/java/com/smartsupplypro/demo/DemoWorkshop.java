package com.smartsupplypro.demo;

import static com.smartsupplypro.demo.Requests.request;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.making.builds.BuildRequest;
import com.smartsupplypro.making.builds.BuildService;
import com.smartsupplypro.making.recipes.ItemQuantity;
import com.smartsupplypro.making.recipes.RecipeRequest;
import com.smartsupplypro.making.recipes.RecipeService;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.corrections.LandedCost;
import com.smartsupplypro.stock.corrections.RevaluationRequest;
import com.smartsupplypro.stock.corrections.RevaluationService;
import com.smartsupplypro.stock.items.ItemService;
import com.smartsupplypro.stock.movements.MovementService;
import com.smartsupplypro.validation.ExpectedVersion;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;

/** Mixes a soil of its own, bags it, and sells the bags by themselves and in a kit. */
@RequiredArgsConstructor
final class DemoWorkshop {
    private static final String CATEGORY = "Own brand";
    private static final String COMPOST = "OWN-4001";
    private static final String PERLITE = "OWN-4002";
    private static final String EMPTY_BAG = "OWN-4003";
    private static final String POT = "OWN-4004";
    private static final String MIX = "OWN-4010";
    private static final String BAG = "OWN-4011";
    private static final String KIT = "OWN-4020";

    private final ItemService items;
    private final RecipeService recipes;
    private final BuildService builds;
    private final MovementService stock;
    private final RevaluationService revaluations;
    private final Map<String, String> ids = new HashMap<>();
    private String compostReceipt = "";

    void prepare(DemoShop shop) {
        Map<String, Object> weighed = Map.of("unit", "kg", "decimals", 1);
        Map<String, Object> inLots = Map.of("tracking", Tracking.LOT);
        add("Green compost", COMPOST, weighed, inLots, bought(shop, "Soil", "0.30"));
        add("Perlite", PERLITE, weighed, Map.of(), bought(shop, "Soil", "1.20"));
        add("Printed paper bag", EMPTY_BAG, Map.of(), Map.of(), bought(shop, "Soil", "0.25"));
        add("Herb planter", POT, Map.of(), Map.of(), bought(shop, "Tools", "2.40"));
        add("Herb mix, loose", MIX, weighed, inLots, Map.of("kind", ItemKind.MADE));
        add(
                "Herb mix, bag of 5 kg",
                BAG,
                Map.of("minimumQuantity", Quantity.of(20)),
                inLots,
                Map.of("kind", ItemKind.MADE, "sellingPrice", new BigDecimal("7.90")));
        add(
                "Windowsill herb kit",
                KIT,
                Map.of(),
                Map.of(),
                Map.of("kind", ItemKind.KIT, "sellingPrice", new BigDecimal("19.90")));
        recipe(MIX, 100, "12", line(COMPOST, 85), line(PERLITE, 15));
        recipe(BAG, 1, "0.20", line(MIX, 5), line(EMPTY_BAG, 1));
        recipe(KIT, 1, "0", line(BAG, 1), line(POT, 3));
        compostReceipt = book(COMPOST, 300, "DN-5230", Map.of("lot", "GC-2207"));
        book(PERLITE, 40, "DN-5230", Map.of());
        book(EMPTY_BAG, 60, "DN-5230", Map.of());
        book(POT, 48, "DN-5231", Map.of());
    }

    void make() {
        build(MIX, 200, "HM-31");
        build(BAG, 30, "HM-31A");
    }

    void trade() {
        book(BAG, -12, "Invoice 2322", Map.of("salePrice", new BigDecimal("7.50"), "customer", "Riverside allotments"));
        book(KIT, -4, "Invoice 2325", Map.of("salePrice", new BigDecimal("19.90"), "customer", "Hotel Lindenhof"));
    }

    /** It reaches the mix, the bags and what they were sold at. */
    void addFreight() {
        revaluations.revalue(
                request(
                        RevaluationRequest.class,
                        Map.of(
                                "note",
                                "Haulage for the compost",
                                "landedCosts",
                                List.of(new LandedCost(
                                        new BigDecimal("45"),
                                        LandedCost.Basis.VALUE,
                                        List.of(compostReceipt),
                                        null,
                                        null)))),
                Late.NO,
                RevaluationService.Reach.EVERYTHING);
    }

    private static Map<String, Object> bought(DemoShop shop, String category, String price) {
        return Map.of("supplierId", shop.supplierOf(category), "price", new BigDecimal(price));
    }

    private void add(
            String name,
            String sku,
            Map<String, Object> measures,
            Map<String, Object> tracking,
            Map<String, Object> source) {
        ids.put(
                sku,
                items.create(request(
                                ItemRequest.class,
                                Map.of("name", name, "sku", sku, "category", CATEGORY),
                                measures,
                                tracking,
                                source))
                        .id());
    }

    private static ItemQuantity line(String sku, int quantity) {
        return new ItemQuantity(null, sku, Quantity.of(quantity));
    }

    private void recipe(String sku, int yield, String extraCost, ItemQuantity... lines) {
        recipes.put(
                Objects.requireNonNull(ids.get(sku)),
                new RecipeRequest(null, Quantity.of(yield), new BigDecimal(extraCost), List.of(lines)),
                ExpectedVersion.ANY);
    }

    private void build(String sku, int quantity, String lot) {
        BuildRequest.BuildOutput output = request(
                BuildRequest.BuildOutput.class, Map.of("sku", sku, "quantity", Quantity.of(quantity), "lot", lot));
        builds.build(request(BuildRequest.class, Map.of("outputs", List.of(output))), Revalue.NO);
    }

    private String book(String sku, int change, String reference, Map<String, Object> place) {
        return stock.book(Requests.trade(sku, change, reference, place), Revalue.NO)
                .get(0)
                .id();
    }
}
