package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.ledger.history.Purchases;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Cents;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hands a supplier's open receipts to the lines of one bill, oldest first. */
final class Matching {
    private final long supplierId;
    private final Map<Long, List<OpenReceipts.Open>> byItem;
    private final Map<Long, Set<Long>> receiptsOfOrders;
    private final Map<Long, Quantity> taken = new HashMap<>();
    private final List<Match> matches = new ArrayList<>();

    /** A line that asks for more than is unbilled. {@code elsewhere} is unbilled of its item under other suppliers or orders. */
    record Shortfall(BilledLine line, Quantity missing, Quantity elsewhere) {
        DomainException refusal() {
            Quantity unbilled = line.quantity().minus(missing);
            return new BusinessStateException(
                            elsewhere.isZero() ? "purchasing.bill.too.many" : "purchasing.bill.too.many.elsewhere",
                            line.item().getName(),
                            line.quantity(),
                            unbilled,
                            elsewhere)
                    .curedBy(Remedy.advising("purchasing.bill.too.many.remedy", "receive=true"))
                    .blaming("quantity", line.quantity())
                    .under(line.path());
        }
    }

    private record Part(OpenReceipts.Open open, Quantity billedBefore, Quantity quantity) {
        /** As a difference of totals, so that a receipt's bills add up to its value whatever its cost rounds to. */
        BigDecimal cost() {
            return billedBefore.plus(quantity).at(open.unitCost()).subtract(billedBefore.at(open.unitCost()));
        }
    }

    Matching(long supplierId, List<OpenReceipts.Open> open, Map<Long, Set<Long>> receiptsOfOrders) {
        this.supplierId = supplierId;
        this.receiptsOfOrders = receiptsOfOrders;
        byItem = open.stream()
                .collect(Collectors.groupingBy(each -> each.receipt().itemId()));
    }

    /** Matches the lines with a quantity. Those that name a receipt, and then those that name an order, have the first pick. {@code received} are the bill's own receipts. */
    List<Shortfall> matchGoods(List<BilledLine> lines, Set<Long> received) {
        List<Shortfall> shortfalls = new ArrayList<>();
        for (BilledLine line : lines.stream()
                .filter(each -> !each.quantity().isZero())
                .sorted(Comparator.comparing((BilledLine each) -> each.entryId() == null)
                        .thenComparing(each -> each.orderId() == null))
                .toList()) {
            List<Part> parts = take(line);
            if (line.entryId() != null
                    && parts.stream().noneMatch(part -> part.open().receipt().id() == line.entryId())) {
                throw new BusinessStateException(
                                "purchasing.bill.receipt.taken", line.item().getName())
                        .blaming("entryId", Ids.ENTRY.format(line.entryId()))
                        .under(line.path());
            }
            Quantity found = Quantity.sum(parts.stream().map(Part::quantity));
            if (found.equals(line.quantity())) {
                add(line, parts, received);
            } else if (line.quantity().signum() > 0) {
                shortfalls.add(new Shortfall(
                        line,
                        line.quantity().minus(found),
                        Quantity.sum(openOf(line)
                                .filter(open -> !suits(open, line))
                                .map(open -> open.quantity().atLeast(Quantity.ZERO)))));
            } else {
                throw new BusinessStateException(
                                "purchasing.bill.credit.too.many",
                                line.item().getName(),
                                line.quantity().abs(),
                                found.abs())
                        .blaming("quantity", line.quantity())
                        .under(line.path());
            }
        }
        shortfalls.sort(Comparator.comparingInt(shortfall -> shortfall.line().index()));
        return shortfalls;
    }

    /** For a line without a quantity. It changes the cost of this bill's goods if it has any, and else of those that were {@code billedLast}. */
    void matchAmount(BilledLine line, Function<Predicate<Long>, List<Match>> billedLast) {
        Predicate<Long> counts = entryId -> isOfOrder(entryId, line)
                && (line.entryId() == null || line.entryId().equals(entryId));
        List<Match> goods = matches.stream()
                .filter(match -> match.quantity().signum() > 0
                        && line.itemIds().contains(match.itemId())
                        && counts.test(match.entryId()))
                .toList();
        if (goods.isEmpty()) {
            goods = billedLast.apply(counts);
        }
        if (goods.isEmpty()) {
            throw new BusinessStateException(
                            "purchasing.bill.nothing.billed", line.item().getName())
                    .blaming("quantity", null)
                    .under(line.path());
        }
        List<BigDecimal> shares = Cents.spread(
                line.amount(),
                goods.stream().map(match -> match.quantity().toDecimal()).toList());
        for (int i = 0; i < shares.size(); i++) {
            matches.add(new Match(
                    line.index(),
                    goods.get(i).entryId(),
                    goods.get(i).itemId(),
                    Quantity.ZERO,
                    shares.get(i),
                    shares.get(i),
                    Balance.NO_VALUE,
                    false));
        }
    }

    /** By what the goods are billed at. A credit for returned goods takes none, since it changes no value. */
    void spreadOverMatches(BigDecimal charge) {
        boolean hasGoods = matches.stream().anyMatch(match -> match.quantity().signum() > 0);
        Predicate<Match> takes =
                match -> match.line() != null && match.quantity().signum() == (hasGoods ? 1 : 0);
        boolean free =
                matches.stream().filter(takes).allMatch(match -> match.amount().signum() == 0);
        List<BigDecimal> weights = matches.stream()
                .map(match -> !takes.test(match)
                        ? BigDecimal.ZERO
                        : free ? match.quantity().toDecimal() : match.amount().abs())
                .toList();
        if (weights.stream().allMatch(weight -> weight.signum() == 0)) {
            throw new BusinessStateException("purchasing.bill.charge.no.goods").blaming("landed", true);
        }
        List<BigDecimal> shares = Cents.spread(charge, weights);
        for (int i = 0; i < shares.size(); i++) {
            matches.set(
                    i, matches.get(i).withLandedCost(matches.get(i).landedCost().add(shares.get(i))));
        }
    }

    /** A charge's share for one receipt of an order. */
    void addLandedCost(ItemEntry receipt, BigDecimal share) {
        long entryId = receipt.entry().id();
        int known = IntStream.range(0, matches.size())
                .filter(i -> matches.get(i).entryId() == entryId)
                .findFirst()
                .orElse(-1);
        if (known >= 0) {
            matches.set(
                    known,
                    matches.get(known)
                            .withLandedCost(matches.get(known).landedCost().add(share)));
        } else if (share.signum() != 0) {
            matches.add(new Match(
                    null, entryId, receipt.itemId(), Quantity.ZERO, Balance.NO_VALUE, Balance.NO_VALUE, share, false));
        }
    }

    /** In the order of the lines. */
    List<Match> matches() {
        return matches.stream()
                .sorted(Comparator.comparing(match -> Objects.requireNonNullElse(match.line(), Integer.MAX_VALUE)))
                .toList();
    }

    private List<Part> take(BilledLine line) {
        List<Part> parts = new ArrayList<>();
        Quantity missing = line.quantity().abs();
        for (OpenReceipts.Open open :
                openOf(line).filter(each -> suits(each, line)).toList()) {
            Quantity before = taken.getOrDefault(open.receipt().id(), Quantity.ZERO);
            Quantity left = open.quantity().minus(before);
            if (!missing.isZero() && left.signum() == line.quantity().signum()) {
                Quantity quantity = missing.atMost(left.abs());
                missing = missing.minus(quantity);
                Part part =
                        new Part(open, open.billed().plus(before), left.signum() > 0 ? quantity : quantity.negate());
                parts.add(part);
                taken.put(open.receipt().id(), before.plus(part.quantity()));
            }
        }
        return parts;
    }

    private void add(BilledLine line, List<Part> parts, Set<Long> received) {
        List<BigDecimal> shares = Cents.spread(
                line.amount(),
                parts.stream().map(part -> part.quantity().abs().toDecimal()).toList());
        for (int i = 0; i < shares.size(); i++) {
            Part part = parts.get(i);
            Purchases.Receipt receipt = part.open().receipt();
            matches.add(new Match(
                    line.index(),
                    receipt.id(),
                    receipt.itemId(),
                    part.quantity(),
                    shares.get(i),
                    part.quantity().signum() > 0 ? shares.get(i).subtract(part.cost()) : Balance.NO_VALUE,
                    Balance.NO_VALUE,
                    received.contains(receipt.id())));
        }
    }

    private Stream<OpenReceipts.Open> openOf(BilledLine line) {
        return line.itemIds().stream()
                .flatMap(id -> byItem.getOrDefault(id, List.of()).stream())
                .sorted(Comparator.comparing((OpenReceipts.Open open) ->
                                !Objects.equals(line.entryId(), open.receipt().id()))
                        .thenComparing(open -> open.receipt().position()));
    }

    /** Any supplier can bill a receipt that has none. */
    private boolean suits(OpenReceipts.Open open, BilledLine line) {
        long deliveredBy = open.receipt().supplierId();
        return (deliveredBy == supplierId || deliveredBy == Entry.Source.NO_SUPPLIER)
                && isOfOrder(open.receipt().id(), line);
    }

    private boolean isOfOrder(long entryId, BilledLine line) {
        return line.orderId() == null
                || receiptsOfOrders.getOrDefault(line.orderId(), Set.of()).contains(entryId);
    }
}
