package com.smartsupplypro.analytics;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.With;

/**
 * The ledger as a plain list of facts, replayed whole after every step. It shares no code with the product. Quantities are
 * in thousandths, values in cents, and costs in millionths.
 */
final class NaiveBooks {
    static final class Article {
        String id;
        String name;
        String supplier;
        long price;
        int step;
        boolean fifo;
        boolean deleted;
        Article survivor;
        List<Fact> facts = List.of();
        List<Entry> entries = List.of();
    }

    /** {@code number} rises in the order of booking, and is how {@code undoes} and {@code returns} name another fact. */
    @With
    record Fact(
            int number,
            Instant time,
            String reason,
            long change,
            Long cost,
            long price,
            long landed,
            Long counted,
            Integer undoes,
            Integer returns,
            boolean voided,
            boolean shown,
            String user,
            Role role,
            long billed,
            Long salePrice,
            String customer) {
        Fact {
            salePrice = isWithCustomer(reason) ? salePrice : null;
            customer = isWithCustomer(reason) ? customer : null;
        }

        boolean moves() {
            return !voided && !reason.equals("PRICE_CHANGE");
        }

        boolean isReceipt() {
            return List.of("PURCHASE", "INITIAL_STOCK").contains(reason) && undoes == null && !voided;
        }

        long unitCost() {
            return cost == null ? price : cost;
        }
    }

    /** A fact's part in the build that has its first fact's number. Without a share, an output goes by quantity. */
    @With
    record Role(int build, boolean output, Long share, long extraCents) {}

    /** {@code layers} is what it has added to the layer of each fact. */
    record Entry(Article article, Fact fact, long change, long cents, boolean atAverage, Map<Integer, long[]> layers) {
        Instant time() {
            return fact.time;
        }

        String reason() {
            return fact.reason;
        }

        boolean inbound() {
            return (change > 0) == (fact.undoes == null);
        }

        /** A count that has never had a difference is none. */
        boolean isListed() {
            return fact.shown || change != 0;
        }

        boolean tellsPrice() {
            return fact.reason.equals("PRICE_CHANGE")
                    || (change > 0 && line().equals("purchases") && fact.undoes == null);
        }

        String line() {
            return switch (fact.reason) {
                case "INITIAL_STOCK", "PURCHASE", "RETURNED_TO_SUPPLIER" -> "purchases";
                case "RETURNED_BY_CUSTOMER" -> "returnsIn";
                case "SOLD" -> "cogs";
                case "MANUAL_UPDATE" -> inbound() ? "purchases" : "cogs";
                case "BUILD_INPUT", "BUILD_OUTPUT", "MERGED" -> fact.role.output ? "made" : "used";
                default -> "writeOff";
            };
        }
    }

    static final Comparator<Fact> IN_ORDER = Comparator.comparing(Fact::time).thenComparing(Fact::number);

    static final Map<String, Integer> SIGNS =
            Map.of("purchases", 1, "returnsIn", 1, "cogs", -1, "writeOff", -1, "made", 1, "used", -1);

    final List<Article> articles = new ArrayList<>();

    List<Entry> entries() {
        return articles.stream()
                .flatMap(article -> of(article).stream())
                .sorted(Comparator.comparing(Entry::fact, IN_ORDER))
                .toList();
    }

    static List<Entry> of(Article article) {
        return article.entries.stream().filter(Entry::isListed).toList();
    }

    static List<Entry> inLine(String line, List<Entry> some) {
        return some.stream().filter(entry -> entry.line().equals(line)).toList();
    }

    static long quantity(List<Entry> some) {
        return some.stream().mapToLong(Entry::change).sum();
    }

    static long cents(List<Entry> some) {
        return some.stream().mapToLong(Entry::cents).sum();
    }

    static String money(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    static String units(long thousandths) {
        return BigDecimal.valueOf(thousandths, 3).stripTrailingZeros().toPlainString();
    }

    static String cost(long millionths) {
        return BigDecimal.valueOf(millionths, 6).toPlainString().replaceAll("0{1,4}$", "");
    }

    static boolean isReversed(Fact fact, List<Fact> facts) {
        return facts.stream().anyMatch(other -> Objects.equals(other.undoes, fact.number));
    }

    static boolean isWithCustomer(String reason) {
        return reason.equals("SOLD") || reason.equals("RETURNED_BY_CUSTOMER");
    }
}
