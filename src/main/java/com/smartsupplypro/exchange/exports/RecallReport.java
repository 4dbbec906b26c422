package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.locations.lots.LotQueries;
import com.smartsupplypro.locations.lots.LotResponse;
import com.smartsupplypro.locations.lots.Recipients;
import com.smartsupplypro.time.BusinessCalendar;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Everybody who got a lot. */
@Component
@RequiredArgsConstructor
class RecallReport {
    private final LotQueries lots;
    private final Recipients recipients;
    private final BusinessCalendar calendar;

    Report.Table<Recipients.Recipient> of(String lotId) {
        LotResponse lot = lots.get(lotId);
        return new Report.Table<>(
                new Layout<Recipients.Recipient>("recall")
                        .with("export.date", row -> calendar.dayOf(row.timestamp()))
                        .with("export.reference", Recipients.Recipient::reference)
                        .with("export.item", row -> lot.itemName())
                        .with("export.sku", row -> lot.sku())
                        .with("export.lot", row -> lot.lot())
                        .with("export.quantity", Recipients.Recipient::quantity)
                        .with("export.returned", Recipients.Recipient::returned)
                        .with("export.unit", row -> lot.unit())
                        .with("export.reason", row -> HistoryReport.nameOf(Reason.valueOf(row.reason())))
                        .with("export.note", Recipients.Recipient::note)
                        .with("export.booked.by", Recipients.Recipient::createdBy),
                row -> recipients.forEach(lot, row));
    }
}
