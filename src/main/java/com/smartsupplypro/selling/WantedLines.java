package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.validation.Elements;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Turns the lines of one request into those of its reservation, and has the ledger hold what they add. Their items must be locked. */
@RequiredArgsConstructor
final class WantedLines {
    private final List<ReservationLine> stored;
    private final Map<Long, BigDecimal> sellingPrices;
    private final BackOrder backOrder;
    private final ReservationValidator validator;
    private final StockDocument.Lines ledger;
    private final Map<Priced, Wanted> wanted = new LinkedHashMap<>();

    /** What the request holds beyond the stored lines, as far as it has been read. */
    private final Map<Long, Quantity> added = new HashMap<>();

    private record Priced(long itemId, @Nullable BigDecimal price) {}

    private record Wanted(Item item, ReservationLine line, ReservationRequest.WantedLine source, String path) {
        Wanted plus(Wanted later) {
            return new Wanted(item, line.plus(later.line), later.source, later.path);
        }
    }

    /** Lines of one item and price become one. A kit without a price becomes its parts. */
    void add(Item item, ReservationRequest.WantedLine line, String path) {
        BigDecimal price = priceOf(item, line);
        if (price == null) {
            ledger.partsOf(saleOf(item, line.quantity()))
                    .forEach(part -> put(part.item(), part.change().negate(), null, line, path));
        } else {
            put(item, line.quantity(), price, line, path);
        }
    }

    /** What has been handed over stays so, also of an item that the request leaves out. */
    List<ReservationLine> hold() {
        List<ReservationLine> handedOver = new ArrayList<>();
        for (ReservationLine line : stored) {
            if (line.role() != ReservationLine.Role.KIT) {
                added.merge(line.itemId(), line.left().negate(), Quantity::plus);
            }
            if (line.role() != ReservationLine.Role.PART && !line.fulfilled().isZero()) {
                handedOver.add(line);
            }
        }
        List<ReservationLine> lines = new ArrayList<>();
        wanted.values()
                .forEach(each -> Elements.at(
                        each.path(), () -> lines.addAll(hold(each, takeFulfilled(each.line(), handedOver)))));
        handedOver.forEach(line -> lines.add(line.ended()));
        return lines;
    }

    private List<ReservationLine> hold(Wanted each, Quantity fulfilled) {
        validator.checkQuantity(each.item(), each.line().quantity(), fulfilled, backOrder);
        ReservationLine line = each.line().fulfilling(fulfilled);
        List<ReservationLine> lines = new ArrayList<>(List.of(line));
        if (line.left().isZero()) {
            return lines;
        }
        List<StockLine.Movement> goods = ledger.partsOf(saleOf(each.item(), line.left()));
        for (StockLine.Movement part : goods) {
            Quantity more = added.merge(part.item().getId(), part.change().negate(), Quantity::plus);
            if (more.signum() > 0) {
                RequestLines.add(
                        ledger,
                        new StockLine.Hold(part.item(), more, backOrder.isAllowed()),
                        each.source(),
                        ElementBlame.of(each.path(), "quantity"));
            }
            if (each.item().isKit()) {
                lines.add(ReservationLine.of(
                        ReservationLine.Role.PART,
                        part.item().getId(),
                        part.change().negate(),
                        null));
            }
        }
        if (stored.stream().noneMatch(line::isLike)) {
            validator.warnOfPrice(each.item(), line, goods, each.path());
        }
        return lines;
    }

    /** That of the same line, or else of the item's line whose price this one replaces. */
    private Quantity takeFulfilled(ReservationLine line, List<ReservationLine> handedOver) {
        Optional<ReservationLine> former = handedOver.stream()
                .filter(line::isLike)
                .findFirst()
                .or(() -> handedOver.stream()
                        .filter(each -> each.itemId() == line.itemId()
                                && stored.stream().noneMatch(line::isLike)
                                && !wanted.containsKey(new Priced(each.itemId(), each.salePrice())))
                        .findFirst());
        former.ifPresent(handedOver::remove);
        return former.map(ReservationLine::fulfilled).orElse(Quantity.ZERO);
    }

    private @Nullable BigDecimal priceOf(Item item, ReservationRequest.WantedLine line) {
        if (line.salePrice() != null) {
            return line.salePrice();
        }
        Optional<ReservationLine> former = stored.stream()
                .filter(each -> each.itemId() == item.getId() && each.role() != ReservationLine.Role.PART)
                .min(Comparator.comparing(each -> each.salePrice() != null));
        return former.isPresent() ? former.get().salePrice() : sellingPrices.get(item.getId());
    }

    private void put(
            Item item,
            Quantity quantity,
            @Nullable BigDecimal price,
            ReservationRequest.WantedLine source,
            String path) {
        ReservationLine line = ReservationLine.of(
                item.isKit() ? ReservationLine.Role.KIT : ReservationLine.Role.ITEM, item.getId(), quantity, price);
        wanted.merge(new Priced(item.getId(), line.salePrice()), new Wanted(item, line, source, path), Wanted::plus);
    }

    private static StockLine.Movement saleOf(Item item, Quantity quantity) {
        return StockLine.Movement.of(item, quantity.negate(), Reason.SOLD, null, Placement.NONE);
    }
}
