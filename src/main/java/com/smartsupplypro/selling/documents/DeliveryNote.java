package com.smartsupplypro.selling.documents;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Sheets;
import com.smartsupplypro.pdf.Sheets.Cell;
import com.smartsupplypro.pdf.Sheets.Text;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.purchasing.documents.CompanyResponse;
import com.smartsupplypro.purchasing.documents.Letterhead;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.selling.Deliveries;
import com.smartsupplypro.selling.ReservationResponse;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Ids;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lays out one fulfilment for its customer, without prices. {@code kits} are the items that its entries are parts of. */
record DeliveryNote(
        CompanyResponse company,
        ReservationResponse order,
        Deliveries.CustomerDelivery delivery,
        Map<Long, ItemDirectory.Label> kits,
        LocalDate day,
        Wording words) {

    byte[] toPdf() {
        String number = order.reference() + " / " + delivery.number();
        String title = words.say("selling.document.delivery.note", number);
        return Pdf.of(title, Sheets.PAGE_WIDTH, Sheets.PAGE_HEIGHT, pdf -> {
            Sheets sheets = new Sheets(pdf);
            Letterhead.draw(
                    sheets, words, company, null, List.of(Text.strong(order.customer()), Text.plain(order.address())));
            sheets.row(List.of(Cell.whole(
                    Text.title(title), Text.plain(words.say("selling.document.delivered", words.day(day))))));
            sheets.skip(18);
            lines(sheets);
            sheets.footers(number, words);
        });
    }

    /** What was booked by mistake has not been delivered. */
    private void lines(Sheets sheets) throws IOException {
        sheets.beginTable(columns(
                0,
                List.of(small("purchasing.document.item")),
                small("selling.document.lots"),
                small("purchasing.document.quantity")));
        String kitMovement = null;
        for (EntryResponse entry : delivery.entries().stream()
                .filter(each -> !each.voided() && each.reversedBy() == null)
                .toList()) {
            if (entry.kitMovementId() != null && !entry.kitMovementId().equals(kitMovement)) {
                ItemDirectory.Label kit = Objects.requireNonNull(kits.get(Ids.ITEM.parse(entry.kitId())));
                sheets.row(columns(
                        0,
                        List.of(Text.plain(kit.name()), Text.small(kit.sku())),
                        Text.plain(null),
                        Text.plain(words.quantity(Objects.requireNonNull(entry.kitQuantity()), kit.unit()))));
            }
            kitMovement = entry.kitMovementId();
            sheets.row(columns(
                    kitMovement == null ? 0 : 16,
                    List.of(Text.plain(entry.itemName()), Text.small(entry.sku())),
                    Text.plain(lotsOf(entry)),
                    Text.plain(words.quantity(entry.change().abs(), entry.unit()))));
            sheets.rule(0.8f);
        }
        sheets.endTable();
        if (delivery.entries().stream().anyMatch(each -> each.voided() || each.reversedBy() != null)) {
            sheets.row(List.of(Cell.whole(small("selling.document.corrected"))));
        }
    }

    private String lotsOf(EntryResponse entry) {
        Map<String, Quantity> lots = new LinkedHashMap<>();
        entry.allocations()
                .forEach(part -> Optional.ofNullable(part.lot())
                        .ifPresent(lot -> lots.merge(lot, part.quantity(), Quantity::plus)));
        boolean plain = lots.values().stream()
                .allMatch(quantity -> quantity.equals(entry.change().abs()) || quantity.equals(Quantity.of(1)));
        return lots.entrySet().stream()
                .map(lot -> (plain ? "" : words.number(lot.getValue().toDecimal()) + " × ") + lot.getKey())
                .collect(Collectors.joining(", "));
    }

    private Text small(String key) {
        return Text.small(words.say(key));
    }

    private static List<Cell> columns(float indent, List<Text> item, Text lots, Text quantity) {
        return List.of(
                new Cell(indent, 230 - indent, false, item),
                Cell.at(236, 165, lots),
                new Cell(405, 78, true, List.of(quantity)));
    }
}
