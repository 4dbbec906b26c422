package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.usual.UsualFigures;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.Warnings;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Whether a draft is ready to be booked. Its supplier and items must be locked. */
@Component
@RequiredArgsConstructor
class BillBookingValidator {
    private final OfferQueries offers;
    private final StoreCurrency ownCurrency;
    private final UsualFigures usual;
    private final Warnings warnings;

    BigDecimal checkedRate(Bill bill) {
        if (ownCurrency.ifForeign(bill.getCurrency()) == null) {
            return BigDecimal.ONE;
        }
        return Optional.ofNullable(bill.getExchangeRate())
                .orElseThrow(() -> InvalidRequestException.inField(
                        "exchangeRate",
                        Message.of("purchasing.bill.rate.required", bill.getCurrency(), ownCurrency.code())));
    }

    /** {@code survivors} are those of the items that were merged into the bill's. */
    List<BilledLine> checkedLines(Bill bill, Map<Long, Item> items, Map<Long, Long> survivors) {
        BigDecimal rate = checkedRate(bill);
        Map<Long, Terms> offered = offers.termsOf(bill.getSupplierId(), items.keySet());
        List<BilledLine> lines = new ArrayList<>();
        Elements.forEach("lines", bill.getLines(), line -> {
            Item item = items.get(line.itemId());
            if (item == null) {
                throw new BusinessStateException(
                                "purchasing.bill.line.no.item",
                                lines.size() + 1,
                                Objects.toString(
                                        line.description(), line.amount().toPlainString()))
                        .blaming("itemId", null);
            }
            Set<Long> family = new HashSet<>(Set.of(item.getId()));
            survivors.forEach((merged, survivor) -> {
                if (survivor == item.getId()) {
                    family.add(merged);
                }
            });
            lines.add(new BilledLine(
                    lines.size(),
                    item,
                    family,
                    unitsOf(line, item, offered.get(item.getId())),
                    converted(line.amount(), rate),
                    line.orderId(),
                    line.entryId()));
        });
        return lines;
    }

    /** A cost that is far off is mostly a pack that was taken for a unit. */
    void warnOfCosts(List<BilledLine> lines) {
        lines.stream()
                .filter(line -> line.quantity().signum() > 0)
                .forEach(line -> usual.ofCost(line.item(), line.unitCost(), line.quantity(), Ids.NONE)
                        .ifPresent(warning ->
                                warnings.raise(warning.withField("amount").under(line.path()))));
        // The receipts and offers that follow from these lines would say it again.
        warnings.mute(Warning.Kind.COST_UNUSUAL);
    }

    /** Goods that are missing stop the booking, unless it is to receive them. */
    void checkReceived(List<Matching.Shortfall> missing, BillBookingOptions options) {
        if (!missing.isEmpty() && !Boolean.TRUE.equals(options.receive())) {
            throw missing.get(0).refusal();
        }
    }

    /** Of goods that the bill is to receive. */
    void checkReceivable(BilledLine line) {
        Item item = line.item();
        if (item.isDeleted() || item.getTracking() != Tracking.NONE) {
            throw new BusinessStateException(
                            item.isDeleted() ? "purchasing.bill.receive.deleted" : "purchasing.bill.receive.tracked",
                            item.getName())
                    .blaming("itemId", Ids.ITEM.format(item.getId()));
        }
        Amounts.checkLimit("amount", line.unitCost());
    }

    static BigDecimal converted(BigDecimal amount, BigDecimal rate) {
        BigDecimal own = amount.multiply(rate).setScale(2, RoundingMode.HALF_UP);
        Amounts.checkLimit("amount", own.abs());
        return own;
    }

    private static Quantity unitsOf(BillLine line, Item item, @Nullable Terms offer) {
        if (line.quantity() == null) {
            return Quantity.ZERO;
        }
        BigDecimal units = line.quantity().toDecimal();
        if (offer != null && offer.isPack(line.unit())) {
            units = units.multiply(Objects.requireNonNull(offer.packSize()).toDecimal())
                    .stripTrailingZeros();
        } else if (line.unit() != null && !UnitNames.same(line.unit(), item.getUnit())) {
            throw new BusinessStateException(
                            "purchasing.bill.unit.unknown",
                            item.getName(),
                            line.unit(),
                            UnitNames.shown(item.getUnit()))
                    .blaming("unit", line.unit());
        }
        if (units.abs().compareTo(Quantity.MOST.toDecimal()) > 0) {
            throw new BusinessStateException("purchasing.line.packs.many", units.abs(), Quantity.MOST)
                    .blaming("quantity", line.quantity());
        } else if (units.scale() > item.getDecimals()) {
            throw new BusinessStateException(
                            "purchasing.bill.quantity.decimals", item.getName(), units, item.getDecimals())
                    .blaming("quantity", line.quantity());
        }
        return Quantity.of(units);
    }
}
