package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.ShortageException;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Timestamps;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Words what the stock of one item does not allow. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class Refusals {
    private final Item item;
    private final ItemLots lots;
    private final Locations locations;

    /** For stock of a tracked item that comes in without its lot. */
    public static InvalidRequestException unnamed(Item item) {
        return item.getTracking() == Tracking.SERIAL
                ? InvalidRequestException.inField("serials", Message.of("stock.serial.required", item.getName()))
                : InvalidRequestException.inField("lot", Message.of("stock.lot.required", item.getName()));
    }

    /** For stock that would come back as it left, under another tracking. */
    static BusinessStateException misfit(Item item) {
        return new BusinessStateException(
                switch (item.getTracking()) {
                    case NONE -> "stock.misfit.untracked";
                    case LOT -> "stock.misfit.lot";
                    case SERIAL -> "stock.misfit.serial";
                },
                item.getName());
    }

    /** {@code then} is the time of a step in a replay, and null at the end of the history. */
    BusinessStateException shortage(Reach reach, Quantity onHand, Quantity wanted, @Nullable Instant then) {
        return then == null
                ? new ShortageException(item.getName(), describe(reach), onHand, wanted)
                : new BusinessStateException(
                        "stock.place.shortfall",
                        item.getName(),
                        describe(reach),
                        Timestamps.format(then),
                        wanted.minus(onHand));
    }

    BusinessStateException serialTwice(Spot present, @Nullable Instant then) {
        String serial = lots.get(present.lot()).name();
        return then == null
                ? new BusinessStateException(
                        "stock.serial.in.stock", item.getName(), serial, pathOf(present.location()))
                : new BusinessStateException("stock.serial.twice", item.getName(), serial, Timestamps.format(then));
    }

    BusinessStateException heldBack(
            Quantity wanted, Quantity free, Quantity expired, Quantity blocked, Quantity reserved) {
        List<Message> reasons = new ArrayList<>();
        addIfAny(reasons, "stock.held.expired", expired);
        addIfAny(reasons, "stock.held.blocked", blocked);
        addIfAny(reasons, "stock.held.reserved", reserved);
        return reasons.isEmpty()
                ? new ShortageException(item.getName(), free, wanted)
                : new BusinessStateException("stock.held.back", item.getName(), free, wanted, Listing.of(reasons));
    }

    private static void addIfAny(List<Message> reasons, String key, Quantity quantity) {
        if (!quantity.isZero()) {
            reasons.add(Message.of(key, quantity));
        }
    }

    private Listing describe(Reach reach) {
        List<Object> parts = new ArrayList<>();
        if (reach.location() != null) {
            parts.add(pathOf(reach.location()));
        }
        if (reach.lot() != null && reach.lot() != LotDetails.NONE.id()) {
            LotDetails lot = lots.get(reach.lot());
            parts.add(Message.of(lot.serial() ? "stock.place.serial" : "stock.place.lot", lot.name()));
        } else if (reach.lot() != null && (item.getTracking() != Tracking.NONE || parts.isEmpty())) {
            parts.add(Message.of("stock.place.no.lot"));
        }
        return Listing.of(parts);
    }

    private String pathOf(long location) {
        return locations.find(location).orElseThrow().getPath();
    }
}
