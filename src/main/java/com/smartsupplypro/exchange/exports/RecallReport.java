package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.locations.lots.LotFamilies;
import com.smartsupplypro.locations.lots.LotQueries;
import com.smartsupplypro.locations.lots.LotResponse;
import com.smartsupplypro.locations.lots.Recipients;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Everybody who got a lot, or anything that was made from it. */
@Component
@RequiredArgsConstructor
class RecallReport {
    private final LotQueries lots;
    private final LotFamilies families;
    private final Recipients recipients;
    private final BusinessCalendar calendar;

    /** Without a lot and a recipient, it stands for an item that cannot be traced. */
    record Row(
            String itemName,
            @Nullable String sku,
            @Nullable LotResponse lot,
            Recipients.@Nullable Recipient recipient) {}

    Report.Table<Row> of(String lotId) {
        LotFamilies.Family family = families.descendants(lots.get(lotId));
        return new Report.Table<>(
                new Layout<Row>("recall")
                        .with("export.date", ofRecipient(got -> calendar.dayOf(got.timestamp())))
                        .with("export.reference", ofRecipient(Recipients.Recipient::reference))
                        .with("export.customer", ofRecipient(Recipients.Recipient::customer))
                        .with("export.item", Row::itemName)
                        .with("export.sku", Row::sku)
                        .with(
                                "export.lot",
                                row -> row.lot() == null ? null : row.lot().lot())
                        .with("export.quantity", ofRecipient(Recipients.Recipient::quantity))
                        .with("export.returned", ofRecipient(Recipients.Recipient::returned))
                        .with(
                                "export.unit",
                                row -> row.lot() == null ? null : row.lot().unit())
                        .with("export.reason", ofRecipient(got -> HistoryReport.nameOf(Reason.valueOf(got.reason()))))
                        .with(
                                "export.note",
                                row -> row.recipient() == null
                                        ? Message.of("export.untraced")
                                        : row.recipient().note())
                        .with("export.booked.by", ofRecipient(Recipients.Recipient::createdBy)),
                row -> {
                    family.all()
                            .forEach(lot -> recipients.forEach(
                                    lot, got -> row.accept(new Row(lot.itemName(), lot.sku(), lot, got))));
                    family.untraced().forEach(item -> row.accept(new Row(item.itemName(), item.sku(), null, null)));
                });
    }

    private static Function<Row, @Nullable Object> ofRecipient(Function<Recipients.Recipient, @Nullable Object> cell) {
        return row -> row.recipient() == null ? null : cell.apply(row.recipient());
    }
}
