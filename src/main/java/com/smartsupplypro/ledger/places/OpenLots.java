package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is left to return of each lot of one sale or purchase. */
final class OpenLots {
    private final ItemPlaces places;
    private final String originId;
    private final Map<Long, Quantity> open = new LinkedHashMap<>();

    /** The steps are those of the entry, of its returns and of their reversals. */
    OpenLots(ItemPlaces places, long originId, List<Step> steps) {
        this.places = places;
        this.originId = Ids.ENTRY.format(originId);
        steps.stream()
                .filter(step -> step.id() == originId)
                .flatMap(step -> step.lines().stream())
                .forEach(line -> open.put(line.spot().lot(), Quantity.ZERO));
        steps.stream()
                .flatMap(step -> step.lines().stream())
                .forEach(line -> open.computeIfPresent(line.spot().lot(), (lot, sum) -> sum.plus(line.change())));
        open.replaceAll((lot, sum) -> sum.abs());
        if (open.isEmpty()) {
            open.put(LotDetails.NONE.id(), Quantity.ZERO);
        }
    }

    /** The lots of a return. With only one lot, the books see to it that no more comes back than went. */
    Map<Long, Quantity> take(Map<Long, Quantity> named, Quantity quantity, String field, boolean comesBack) {
        if (!named.isEmpty()
                && open.keySet().stream().allMatch(lot -> lot == LotDetails.NONE.id() || !places.fits(lot))) {
            return named;
        }
        if (open.keySet().stream().noneMatch(places::fits) && comesBack) {
            throw Refusals.misfit(places.item()).blaming(fieldToName(), null);
        }
        Map<Long, Quantity> lots = named.isEmpty() ? withoutChoice(quantity) : named;
        lots.forEach((lot, wanted) -> check(lot, wanted, field));
        lots.forEach((lot, wanted) -> open.merge(lot, wanted, Quantity::minus));
        return lots;
    }

    private void check(long lot, Quantity wanted, String field) {
        String name = places.lots().get(lot).name();
        Quantity left = open.get(lot);
        if (left == null) {
            throw InvalidRequestException.inField(field, Message.of("stock.return.lot.foreign", originId, name));
        }
        if (open.size() > 1 && wanted.exceeds(left)) {
            throw new BusinessStateException("stock.return.lot.too.many", originId, name, left, wanted)
                    .blaming(field, name);
        }
    }

    private Map<Long, Quantity> withoutChoice(Quantity quantity) {
        if (open.size() == 1) {
            return Map.of(open.keySet().iterator().next(), quantity);
        }
        Map<Long, Quantity> left = new LinkedHashMap<>(open);
        left.values().removeIf(Quantity::isZero);
        Quantity all = Quantity.sum(left.values().stream());
        if (quantity.exceeds(all)) {
            throw new BusinessStateException("stock.return.too.many", originId, all, quantity);
        } else if (quantity.equals(all)) {
            return left;
        } else if (left.size() == 1) {
            return Map.of(left.keySet().iterator().next(), quantity);
        } else if (!quantity.exceeds(left.getOrDefault(LotDetails.NONE.id(), Quantity.ZERO))) {
            // Stock without a lot cannot be named.
            return Map.of(LotDetails.NONE.id(), quantity);
        }
        throw InvalidRequestException.inField(fieldToName(), Message.of("stock.return.lot.choice", originId));
    }

    private String fieldToName() {
        return places.item().getTracking() == Tracking.SERIAL ? "serials" : "lot";
    }
}
