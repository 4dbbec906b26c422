package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.usual.UsualFigures;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Timestamps;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Warnings;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What looks like a mistake in an order or a receipt. */
@Component
@RequiredArgsConstructor
class OrderWarnings {
    /** A pack's cost is divided to six decimals. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.000001");

    private final Warnings warnings;
    private final UsualFigures usual;
    private final OrderQueries orders;
    private final Receipts receipts;
    private final StoreCurrency ownCurrency;
    private final BusinessCalendar calendar;

    /** Only of what is new against the stored order, so that nobody has to accept a line twice. */
    void checkLine(
            OrderLine line,
            Item item,
            @Nullable Terms offer,
            OrderRequest details,
            @Nullable PurchaseOrder stored,
            String path) {
        Optional<OrderLine> before = Optional.ofNullable(stored).flatMap(order -> order.lineFor(line.itemId()));
        boolean sameQuantity =
                before.filter(was -> was.quantity().equals(line.quantity())).isPresent();
        boolean sameAmount = before.filter(was -> was.unitCost().compareTo(line.unitCost()) == 0)
                .isPresent();
        boolean otherCurrency =
                stored != null && !Objects.equals(ownCurrency.ifForeign(stored.getCurrency()), details.currency());
        BigDecimal rate = details.currency() == null ? BigDecimal.ONE : details.exchangeRate();
        boolean otherRate =
                stored != null && ObjectUtils.compare(stored.getExchangeRate(), details.exchangeRate()) != 0;
        List<Optional<Warning>> found = new ArrayList<>();
        if (!sameQuantity) {
            found.add(usual.ofQuantity(item, line.quantity(), () -> orders.recentQuantities(item.getId()))
                    .map(warning -> warning.withField("quantity")));
        }
        if (rate != null
                && (!sameAmount || otherCurrency || otherRate)
                && (line.costGiven() || details.currency() != null)) {
            found.add(usual.ofCost(item, Receipts.converted(line.unitCost(), rate), line.quantity(), Ids.NONE)
                    .map(warning -> converted(warning, details.currency(), rate)));
        }
        boolean offered = offer != null && Objects.equals(offer.currency(), details.currency());
        if (stored != null
                && otherCurrency
                && sameAmount
                && line.costGiven()
                && !offered
                && line.unitCost().signum() > 0) {
            found.add(Optional.of(unconverted(
                    line,
                    item,
                    offer,
                    ownCurrency.orOwn(stored.getCurrency()),
                    ownCurrency.orOwn(details.currency()))));
        } else if (offer != null && offered && (!sameQuantity || !sameAmount || otherCurrency)) {
            found.add(besideOffer(line, item, offer));
        }
        found.forEach(finding -> finding.ifPresent(warning -> warnings.raise(warning.under(path))));
    }

    /** Before the receipt is stored. */
    void checkReceipt(PurchaseOrder order, ReceiptRequest request) {
        if (request.receivedAt() != null && order.getPlacedAt() != null) {
            LocalDate day = calendar.dayOf(calendar.startOf(request.receivedAt()));
            LocalDate placed = calendar.dayOf(order.getPlacedAt());
            if (day.isBefore(placed)) {
                warnings.raise(Warning.Kind.DATE_UNUSUAL.in("receivedAt", "warning.date.before.order", day, placed));
                // The books would say the same of a day that is over a year back.
                warnings.mute(Warning.Kind.DATE_UNUSUAL);
            }
        }
        if (request.deliveryNote() != null && warnings.wants(Warning.Kind.DELIVERY_REPEATED)) {
            receipts.withNote(order.getSupplierId(), request.deliveryNote())
                    .ifPresent(earlier -> warnings.raise(Warning.Kind.DELIVERY_REPEATED.in(
                            "deliveryNote",
                            "warning.delivery.repeated",
                            request.deliveryNote(),
                            earlier.orderNumber(),
                            earlier.createdBy(),
                            Timestamps.format(earlier.recordedAt()))));
        }
    }

    /** Once the books have judged a receipt's converted costs. Where only its rate is new, that is the one to look at. */
    void explainRate(PurchaseOrder order, BigDecimal rate, boolean onlyRateIsNew) {
        String currency = ownCurrency.ifForeign(order.getCurrency());
        for (Warning warning : currency == null ? List.<Warning>of() : warnings.drain()) {
            warnings.raise(
                    warning.kind() != Warning.Kind.COST_UNUSUAL
                            ? warning
                            : converted(onlyRateIsNew ? warning.withField("exchangeRate") : warning, currency, rate));
        }
    }

    private Warning converted(Warning warning, @Nullable String currency, BigDecimal rate) {
        return currency == null
                ? warning
                : warning.withMessage(Message.of(
                        "warning.cost.rate", warning.message(), Amounts.shortest(rate), ownCurrency.code(), currency));
    }

    private Optional<Warning> besideOffer(OrderLine line, Item item, Terms offer) {
        return Optional.of(offer.costAt(line.quantity()))
                .filter(cost -> cost.subtract(line.unitCost()).abs().compareTo(ROUNDING) > 0)
                .map(cost -> Warning.Kind.ORDER_COST.in(
                        "unitCost",
                        "warning.order.cost",
                        item.getName(),
                        line.quantity(),
                        cost,
                        Amounts.tidy(line.unitCost()),
                        ownCurrency.orOwn(offer.currency())));
    }

    private Warning unconverted(OrderLine line, Item item, @Nullable Terms offer, String from, String to) {
        Message finding = Message.of("warning.order.currency", item.getName(), Amounts.tidy(line.unitCost()), from, to);
        return Warning.Kind.ORDER_COST.in(
                "unitCost",
                offer == null
                        ? finding
                        : Message.of(
                                "warning.order.currency.offer",
                                finding,
                                offer.costAt(line.quantity()),
                                ownCurrency.orOwn(offer.currency())));
    }
}
