package com.smartsupplypro.analytics;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ledger as a plain list, valued in cents and replayed for every question. It shares no code with the product. */
final class NaiveBooks {
    static final class Article {
        String id;
        String name;
        String supplier;
        long priceCents;
        boolean deleted;
    }

    /** {@code price} is null unless the entry tells a price. {@code undoes} is the entry that it reverses. */
    record Entry(
            String id,
            Article article,
            Instant time,
            String reason,
            int change,
            long cents,
            BigDecimal price,
            String user,
            Entry undoes) {
        boolean inbound() {
            return (undoes == null ? change : undoes.change) > 0;
        }

        String line() {
            return switch (reason) {
                case "INITIAL_STOCK", "PURCHASE", "RETURNED_TO_SUPPLIER" -> "purchases";
                case "RETURNED_BY_CUSTOMER" -> "returnsIn";
                case "SOLD" -> "cogs";
                case "MANUAL_UPDATE" -> inbound() ? "purchases" : "cogs";
                default -> "writeOff";
            };
        }
    }

    final List<Article> articles = new ArrayList<>();
    final List<Entry> entries = new ArrayList<>();

    final Set<String> atAverage = new HashSet<>();

    List<Entry> of(Article article) {
        return entries.stream().filter(entry -> entry.article == article).toList();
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

    /** {@code cost} is in ten-thousandths. */
    long value(Article article, String reason, int change, Long cost) {
        long onHand = quantity(of(article));
        if (cost != null) {
            return rounded(cost * change, 100);
        }
        boolean atAverage = change < 0
                || (onHand > 0 && List.of("STOCK_COUNT", "RETURNED_BY_CUSTOMER").contains(reason));
        return atAverage
                ? Long.signum(change) * rounded(cents(of(article)) * Math.abs(change), onHand)
                : article.priceCents * change;
    }

    boolean isReversed(Entry entry) {
        return entries.stream().anyMatch(other -> entry.equals(other.undoes));
    }

    boolean mayReverse(Entry entry) {
        List<Entry> own = of(entry.article);
        boolean consumed = entry.change > 0
                && own.stream()
                        .skip(own.indexOf(entry))
                        .anyMatch(later ->
                                (later.change < 0 || (!later.id.equals(entry.id) && atAverage.contains(later.id)))
                                        && later.undoes == null
                                        && !isReversed(later));
        long quantity = quantity(own) - entry.change;
        long cents = cents(own) - entry.cents;
        return entry.change != 0
                && entry.undoes == null
                && !entry.article.deleted
                && !isReversed(entry)
                && !consumed
                && quantity >= 0
                && cents >= 0
                && (quantity > 0 || cents == 0);
    }

    private static long rounded(long dividend, long divisor) {
        return (2 * dividend + divisor) / (2 * divisor);
    }
}
