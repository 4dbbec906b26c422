package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Origin;
import com.smartsupplypro.inventory.books.costing.Origins;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class ReturnValidator {
    private static final String FIELD = "returnOf";

    private final EntryReader entries;

    /** Gives the id of the sale or purchase that the movement returns. */
    public long checkedOrigin(Item item, Movement movement) {
        String id = Objects.requireNonNull(movement.returnOf());
        Posting origin = entries.find(Ids.ENTRY.parse(id))
                .orElseThrow(() -> Ids.ENTRY.notFound(id).blaming(FIELD, id));
        Fact fact = origin.entry().fact();
        if (origin.itemId() != item.getId()
                || fact.reason() != movement.reason().undoes()
                || fact.reversalOf() != null) {
            throw InvalidRequestException.inField(FIELD, Message.of("stock.return.pair"));
        }
        if (fact.voided() || entries.isReversed(origin.entry().id())) {
            throw new BusinessStateException("stock.return.of.undone", id).blaming(FIELD, id);
        }
        return origin.entry().id();
    }

    /** After a replay: each return that is not reversed must still fit its entry. */
    public static void checkAll(Origins origins) {
        for (Origin origin : origins.withReturns()) {
            Quantity returned = origin.returned().quantity();
            Reason reason = returned.signum() > 0 ? Reason.SOLD : Reason.PURCHASE;
            if (origin.fact().voided() || origin.fact().reason() != reason || origins.isPrecededByReturn(origin)) {
                checkHasNone(origin);
            }
            if (returned.abs().exceeds(origin.figures().change().abs())) {
                throw new BusinessStateException(
                        "stock.return.exceeds",
                        idOf(origin),
                        origin.figures().change().abs(),
                        returned.abs());
            }
        }
    }

    static void checkLeft(Origin origin, Quantity change) {
        Quantity left = origin.notReturned().quantity().abs();
        if (change.abs().exceeds(left)) {
            throw new BusinessStateException("stock.return.too.many", idOf(origin), left, change.abs());
        }
    }

    static void checkHasNone(Origin origin) {
        if (!origin.returned().quantity().isZero()) {
            throw new BusinessStateException("stock.return.exists", idOf(origin));
        }
    }

    private static String idOf(Origin origin) {
        return Ids.ENTRY.format(origin.position().id());
    }
}
