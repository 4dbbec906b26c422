package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.inventory.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import java.util.List;
import org.springframework.stereotype.Component;

/** Whether the lots that a request names fit its item and its quantity. */
@Component
class PlacementValidator {
    void check(Item item, Placement placement, Quantity quantity) {
        Tracking tracking = item.getTracking();
        List<String> serials = placement.serials();
        boolean named = !placement.lotNames().isEmpty();
        rejectIf(named && tracking == Tracking.NONE, placement.lotField(), "stock.lot.untracked", item.getName());
        rejectIf(!serials.isEmpty() && tracking == Tracking.LOT, "serials", "stock.serial.untracked", item.getName());
        rejectIf(!serials.isEmpty() && placement.lot() != null, "lot", "stock.serial.with.lot");
        rejectIf(
                tracking == Tracking.SERIAL && quantity.decimals() > 0,
                "serials",
                "stock.serial.fraction",
                item.getName());
        rejectIf(
                !serials.isEmpty() && !quantity.equals(Quantity.of(serials.size())),
                "serials",
                "stock.serial.count",
                quantity,
                serials.size());
        rejectIf(placement.expiresOn() != null && !named, "expiresOn", "stock.lot.date.alone");
    }

    /** For stock that comes in. */
    void checkNamed(Item item, Placement placement) {
        if ((item.getTracking() == Tracking.LOT && placement.lotNames().isEmpty())
                || (item.getTracking() == Tracking.SERIAL && placement.serials().isEmpty())) {
            throw unnamed(item);
        }
    }

    static InvalidRequestException unnamed(Item item) {
        return item.getTracking() == Tracking.SERIAL
                ? InvalidRequestException.inField("serials", Message.of("stock.serial.required", item.getName()))
                : InvalidRequestException.inField("lot", Message.of("stock.lot.required", item.getName()));
    }

    private static void rejectIf(boolean wrong, String field, String key, Object... arguments) {
        if (wrong) {
            throw InvalidRequestException.inField(field, Message.of(key, arguments));
        }
    }
}
