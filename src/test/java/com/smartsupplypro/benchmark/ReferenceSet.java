package com.smartsupplypro.benchmark;

import com.smartsupplypro.support.Api;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** 200 suppliers, 20,000 items and two years of movements with sale prices, from a fixed seed, as import files. */
final class ReferenceSet {
    static final int SUPPLIERS = 200;
    static final int ITEMS = 20_000;
    static final int FILE_ROWS = 200_000;
    static final List<String> WORDS = List.of(
            "bolt", "washer", "hose", "valve", "cable", "gasket", "bracket", "filter", "spring", "clamp", "hinge",
            "nozzle", "bearing");
    private static final long TWO_YEARS = Duration.ofDays(730).toSeconds();

    private ReferenceSet() {}

    static void load(Api api, int entries) {
        api.upload("suppliers", suppliers()).is(200);
        api.upload("items", items("K", ITEMS, 0)).is(200);
        Random random = new Random(1);
        int[] onHand = new int[ITEMS];
        Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(TWO_YEARS);
        for (int done = 0; done < entries; done += FILE_ROWS) {
            long before = done;
            api.upload(
                            "movements",
                            csv(
                                    "date,sku,change,reason,unitCost,salePrice,customer",
                                    Math.min(FILE_ROWS, entries - done),
                                    i -> start.plusSeconds((before + i) * TWO_YEARS / entries) + ","
                                            + movement(random, onHand)))
                    .is(200);
        }
    }

    static String suppliers() {
        return csv("code,name,leadTimeDays", SUPPLIERS, i -> "S" + i + ",Supplier " + i + "," + (3 + i % 20));
    }

    static String items(String prefix, int count, int quantity) {
        return csv(
                "sku,name,supplier,price,minimumQuantity,quantity,category",
                count,
                i -> "%s%d,%s %s %s-%d,S%d,%d.50,%d,%d,Aisle %d"
                        .formatted(
                                prefix,
                                i,
                                WORDS.get(i % 13),
                                WORDS.get(i / 13 % 13),
                                prefix,
                                i,
                                i % SUPPLIERS,
                                1 + i % 90,
                                i % 15,
                                quantity,
                                i % 25));
    }

    /** Each receipt is followed by a sale, so the file fits any stock. */
    static String furtherMovements(int count) {
        int[] items = new Random(count).ints(count / 2, 0, ITEMS).toArray();
        return csv(
                "sku,change,reason,unitCost",
                count,
                i -> "K" + items[i / 2] + (i % 2 == 0 ? ",3,PURCHASE,4.25" : ",-2,SOLD,"));
    }

    /** The same with dates, from that time on. One row in a thousand may be of an unknown item. */
    static String datedMovements(int count, Instant start, boolean withUnknown) {
        int[] items = new Random(count).ints(count / 2, 0, ITEMS).toArray();
        return csv(
                "date,sku,change,reason,unitCost",
                count,
                i -> start.plusMillis(i / 50)
                        + (withUnknown && i % 1000 == 999 ? ",POST" : ",K" + items[i / 2])
                        + (i % 2 == 0 ? ",3,PURCHASE,4.25" : ",-2,SOLD,"));
    }

    private static String movement(Random random, int[] onHand) {
        int item = random.nextInt(ITEMS);
        if (onHand[item] < 5) {
            int units = 10 + random.nextInt(30);
            onHand[item] += units;
            return "K" + item + "," + units + ",PURCHASE," + BigDecimal.valueOf(100 + random.nextInt(9000), 2) + ",,";
        }
        String reason = random.nextInt(10) > 0
                ? "SOLD"
                : List.of("RETURNED_BY_CUSTOMER", "DAMAGED", "LOST", "RETURNED_TO_SUPPLIER")
                        .get(random.nextInt(4));
        int change = reason.equals("RETURNED_BY_CUSTOMER") ? 1 : -1 - random.nextInt(5);
        onHand[item] += change;
        return "K" + item + "," + change + "," + reason
                + (reason.equals("SOLD")
                        ? ",," + (40 + item % 60) + ".90,Customer " + (item + onHand[item]) % 500
                        : ",,,");
    }

    static String csv(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
