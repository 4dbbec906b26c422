package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** A row's stock: in one column or in one for each shop, and perhaps below zero, as a till has it after selling what was never entered. */
@RequiredArgsConstructor
public final class StockCells {
    private final ImportJob job;
    private final PlaceColumns places;
    private final String field;

    /** A row for each shop that is a location. Otherwise the row itself, with their sum. */
    public List<Values> split(Values row) {
        settleNegative(row);
        Map<String, Quantity> shares = row.sharesOf(field);
        if (shares.isEmpty() || !places.keepsShops()) {
            if (shares.size() > 1) {
                job.notice(Message.of("import.notice.shops.added"), row.line());
            }
            return List.of(row);
        }
        return shares.entrySet().stream()
                .map(share -> {
                    Values part = row.copy();
                    part.replace(field, share.getValue());
                    String shop = places.locationOf(share.getKey());
                    part.replace("location", row.hasOwn("location") ? shop + " / " + row.text("location") : shop);
                    return part;
                })
                .toList();
    }

    private void settleNegative(Values row) {
        row.sharesOf(field).forEach((shop, share) -> row.putShare(field, shop, settled(share, shop, row)));
        Quantity whole = row.get(field, Quantity.class);
        if (whole != null) {
            row.put(field, settled(whole, null, row));
        }
    }

    private Quantity settled(Quantity stock, @Nullable String shop, Values row) {
        if (stock.signum() >= 0) {
            return stock;
        }
        if (job.options().negativeStock() == null) {
            Message fault = Message.of("inventory.item.quantity.min");
            job.faults()
                    .add(row.line(), field, shop == null ? fault : Message.of("import.row.shop", shop, fault), stock);
            job.faults().suggest(Remedies.NEGATIVE_STOCK);
        } else {
            job.notice(Message.of("import.notice.negative"), row.line());
        }
        return Quantity.ZERO;
    }
}
