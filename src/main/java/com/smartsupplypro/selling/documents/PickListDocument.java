package com.smartsupplypro.selling.documents;

import com.smartsupplypro.ledger.history.Picks;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Sheets;
import com.smartsupplypro.pdf.Sheets.Cell;
import com.smartsupplypro.pdf.Sheets.Text;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.selling.ReservationResponse;
import com.smartsupplypro.selling.ReservationResponse.ReservedLine;
import com.smartsupplypro.storage.Ids;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out a pick list. With several orders, each has a number that stands beside its goods. */
record PickListDocument(PickList list, LocalDate today, Wording words) {
    byte[] toPdf() {
        String title = words.say("selling.document.pick.list");
        return Pdf.of(title, Sheets.PAGE_WIDTH, Sheets.PAGE_HEIGHT, pdf -> {
            Sheets sheets = new Sheets(pdf);
            sheets.row(List.of(Cell.whole(Text.title(title), Text.small(words.day(today)))));
            for (int i = 0; i < list.orders().size(); i++) {
                sheets.skip(16);
                ReservationResponse order = list.orders().get(i);
                sheets.rowWithCode(
                        List.of(heading(i, order)), PickList.CODE_PREFIX + Ids.RESERVATION.parse(order.id()));
            }
            sheets.skip(20);
            stops(sheets);
            lacking(sheets);
            sheets.footers(title, words);
        });
    }

    private Cell heading(int index, ReservationResponse order) {
        return Cell.at(
                0,
                Sheets.WIDTH - Sheets.CODE_WIDTH,
                Text.strong(numbered(index, order.reference())),
                Text.plain(order.customer()),
                Text.small(order.dueOn() == null ? null : words.say("selling.document.due", words.day(order.dueOn()))),
                Text.small(order.note()));
    }

    private void stops(Sheets sheets) throws IOException {
        sheets.beginTable(columns(
                small("selling.document.location"),
                List.of(small("purchasing.document.item")),
                small("selling.document.lots"),
                small("purchasing.document.quantity"),
                isOne() ? Text.small(null) : small("selling.document.for")));
        for (PickList.Stop stop : list.stops()) {
            ReservedLine line = stop.line();
            sheets.row(columns(
                    Text.strong(stop.location().getPath()),
                    List.of(
                            Text.plain(line.itemName()),
                            Text.strong(line.sku()),
                            Text.small(words.labelled("selling.document.part.of", stop.kit()))),
                    Text.plain(stop.picks().stream()
                            .filter(pick -> !pick.lot().equals(LotDetails.NONE))
                            .map(pick -> lotOf(pick, stop.picks().size() > 1))
                            .collect(Collectors.joining("\n"))),
                    Text.strong(words.quantity(stop.quantity(), line.unit())),
                    Text.strong(isOne() ? null : "#" + (stop.order() + 1))));
            sheets.rule(0.8f);
        }
        sheets.endTable();
    }

    private void lacking(Sheets sheets) throws IOException {
        List<Text> lines = IntStream.range(0, list.orders().size())
                .boxed()
                .flatMap(i -> list.orders().get(i).lines().stream()
                        .filter(line -> !line.lacking().isZero())
                        .map(line -> Text.plain(
                                numbered(i, words.quantity(line.lacking(), line.unit()) + " " + line.itemName()))))
                .toList();
        if (!lines.isEmpty()) {
            sheets.skip(14);
            sheets.row(List.of(Cell.whole(Text.strong(words.say("selling.document.short")))));
            sheets.row(List.of(new Cell(0, Sheets.WIDTH, false, lines)));
        }
    }

    private String lotOf(Picks.Pick pick, boolean ofSeveral) {
        LotDetails lot = pick.lot();
        return (ofSeveral && !lot.serial() ? words.number(pick.quantity().toDecimal()) + " × " : "")
                + lot.name()
                + (lot.expiresOn() == null ? "" : " (" + lot.expiresOn() + ")");
    }

    private String numbered(int index, String text) {
        return isOne() ? text : "#" + (index + 1) + "  " + text;
    }

    private boolean isOne() {
        return list.orders().size() == 1;
    }

    private Text small(String key) {
        return Text.small(words.say(key));
    }

    private List<Cell> columns(Text location, List<Text> item, Text lots, Text quantity, Text order) {
        float shift = isOne() ? 36 : 0;
        return List.of(
                Cell.at(0, 100, location),
                new Cell(106, 146 + shift, false, item),
                Cell.at(258 + shift, 120, lots),
                new Cell(382 + shift, 65, true, List.of(quantity)),
                new Cell(451, 32, true, List.of(order)));
    }
}
