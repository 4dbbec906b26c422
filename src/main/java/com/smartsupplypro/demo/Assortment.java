package com.smartsupplypro.demo;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;

/** What an invented garden and workshop dealer sells. Each product comes in three sizes. */
record Assortment(
        String supplier,
        String country,
        int leadTimeDays,
        String category,
        Month peak,
        double basePrice,
        List<String> products,
        List<String> sizes) {
    private static final List<String> LENGTHS = List.of("20 mm", "40 mm", "60 mm");
    private static final List<String> GRADES = List.of("small", "medium", "large");
    private static final List<String> VOLUMES = List.of("1 l", "2.5 l", "5 l");

    static final List<Assortment> ALL = List.of(
            new Assortment(
                    "Fernhollow Seeds",
                    "GB",
                    10,
                    "Seeds",
                    Month.MARCH,
                    1.4,
                    List.of("Tomato seeds", "Basil seeds", "Wildflower mix", "Lawn seed", "Radish seeds"),
                    List.of("10 g", "50 g", "200 g")),
            new Assortment(
                    "Moorgrün Erden",
                    "DE",
                    5,
                    "Soil",
                    Month.APRIL,
                    3.2,
                    List.of("Potting soil", "Bark mulch", "Compost", "Herb soil"),
                    List.of("10 l", "20 l", "40 l")),
            new Assortment(
                    "Terracotta Valdirosa",
                    "IT",
                    21,
                    "Pots",
                    Month.MAY,
                    4.5,
                    List.of("Clay pot", "Glazed pot", "Saucer", "Window box"),
                    GRADES),
            new Assortment(
                    "Regenboog Irrigatie",
                    "NL",
                    7,
                    "Watering",
                    Month.JULY,
                    9,
                    List.of("Garden hose", "Drip line", "Soaker hose", "Hose extension"),
                    List.of("10 m", "20 m", "30 m")),
            new Assortment(
                    "Kantstål Verktyg",
                    "SE",
                    14,
                    "Tools",
                    Month.APRIL,
                    12,
                    List.of("Pruning shears", "Spade", "Leaf rake", "Hand trowel"),
                    GRADES),
            new Assortment(
                    "Schraubwerk Lindach",
                    "DE",
                    3,
                    "Fasteners",
                    Month.JUNE,
                    2.1,
                    List.of("Wood screws", "Deck screws", "Hex bolts", "Wall plugs", "Steel nails"),
                    LENGTHS),
            new Assortment(
                    "Couleurs du Vallon",
                    "FR",
                    10,
                    "Paint",
                    Month.JUNE,
                    8,
                    List.of("Fence paint", "Wood oil", "Primer", "Deck stain"),
                    VOLUMES),
            new Assortment(
                    "Rękawica Nord",
                    "PL",
                    8,
                    "Workwear",
                    Month.OCTOBER,
                    5,
                    List.of("Work gloves", "Rain jacket", "Knee pads", "Apron"),
                    GRADES),
            new Assortment(
                    "Lumivalo Lamps",
                    "FI",
                    18,
                    "Lighting",
                    Month.DECEMBER,
                    7.5,
                    List.of("String lights", "Solar lantern", "Path light", "Grow lamp"),
                    GRADES),
            new Assortment(
                    "Alpfrost Winterbedarf",
                    "AT",
                    6,
                    "Winter",
                    Month.JANUARY,
                    6,
                    List.of("Grit", "Ice melt", "Bird feed", "Fire logs"),
                    List.of("2 kg", "5 kg", "10 kg")),
            new Assortment(
                    "Cordas do Atlântico",
                    "PT",
                    15,
                    "Rope",
                    Month.AUGUST,
                    3,
                    List.of("Jute twine", "Sisal rope", "Plant wire", "Shade cord"),
                    List.of("25 m", "50 m", "100 m")),
            new Assortment(
                    "Papírna Javorka",
                    "CZ",
                    4,
                    "Packaging",
                    Month.NOVEMBER,
                    1.8,
                    List.of("Shipping carton", "Paper bag", "Leaf sack", "Gift box"),
                    GRADES));

    /** From 0.3 in the slowest month to 1.7 at the peak. */
    double season(LocalDate day) {
        return 1 + 0.7 * Math.cos(2 * Math.PI * (day.getMonthValue() - peak.getValue()) / 12);
    }
}
