package com.smartsupplypro.ledger.document;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.time.Timestamps;
import java.time.Instant;
import java.util.List;

/** A time before the item's latest change, in a booking that may not change the past. */
public final class TooEarlyException extends BusinessStateException {

    private static final String KEY = "stock.movement.too.early";

    public TooEarlyException(Item item, Instant latest, String field, Instant given) {
        super(KEY, item.getName(), Timestamps.format(latest));
        curedBy(Remedy.advising("stock.movement.too.early.remedy"));
        blaming(List.of(new FieldFault(
                field, Message.of(KEY, item.getName(), Timestamps.format(latest)), Timestamps.format(given))));
    }
}
