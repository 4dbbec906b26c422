package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Sheets;
import com.smartsupplypro.pdf.Sheets.Cell;
import com.smartsupplypro.pdf.Sheets.Text;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.supplier.SupplierResponse;
import com.smartsupplypro.validation.Amounts;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays out an order for its supplier. */
record OrderDocument(Letter letter, Wording words) {
    byte[] toPdf() {
        return Pdf.of(title(), Sheets.PAGE_WIDTH, Sheets.PAGE_HEIGHT, pdf -> {
            Sheets sheets = new Sheets(pdf);
            Letterhead.draw(sheets, words, letter.company(), letter.order().createdBy(), recipient());
            sheets.row(List.of(Cell.whole(Text.title(title()), Text.strong(warning()))));
            sheets.skip(8);
            sheets.row(facts());
            sheets.skip(18);
            lines(sheets);
            if (letter.order().notes() != null) {
                sheets.skip(18);
                sheets.row(List.of(Cell.whole(
                        small("purchasing.document.notes"),
                        Text.plain(letter.order().notes()))));
            }
            sheets.footers(letter.order().number(), words);
        });
    }

    String title() {
        return words.say("purchasing.document.title", letter.order().number());
    }

    private @Nullable String warning() {
        return switch (letter.status()) {
            case DRAFT -> words.say("purchasing.document.draft");
            case CANCELLED -> words.say("purchasing.document.cancelled");
            case CLOSED -> words.say("purchasing.document.closed");
            default -> null;
        };
    }

    private List<Text> recipient() {
        SupplierResponse supplier = letter.supplier();
        return List.of(
                Text.strong(supplier.name()),
                Text.plain(supplier.contactName()),
                Text.plain(supplier.address()),
                Text.plain(supplier.country() == null ? null : words.country(supplier.country())));
    }

    private List<Cell> facts() {
        List<Cell> facts = new ArrayList<>(List.of(fact(0, 120, "purchasing.document.date", words.day(letter.date()))));
        if (letter.expectedOn() != null) {
            facts.add(fact(130, 120, "purchasing.document.expected", words.day(letter.expectedOn())));
        }
        if (letter.location() != null) {
            facts.add(fact(260, Sheets.WIDTH - 260, "purchasing.document.deliver.to", letter.location()));
        }
        return facts;
    }

    private void lines(Sheets sheets) throws IOException {
        OrderResponse order = letter.order();
        sheets.beginTable(columns(
                small("purchasing.document.position"),
                List.of(small("purchasing.document.item")),
                List.of(small("purchasing.document.quantity")),
                List.of(small("purchasing.document.unit.cost", order.currency())),
                small("purchasing.document.amount", order.currency())));
        for (int i = 0; i < order.lines().size(); i++) {
            OrderResponse.LineResponse line = order.lines().get(i);
            sheets.row(columns(
                    Text.plain(Integer.toString(i + 1)),
                    List.of(
                            Text.plain(line.itemName()),
                            Text.strong(words.labelled("purchasing.document.your.sku", line.supplierSku())),
                            Text.small(words.labelled("purchasing.document.our.sku", line.sku()))),
                    List.of(Text.plain(words.quantity(line.quantity(), line.unit())), Text.strong(inPacks(line))),
                    List.of(Text.plain(words.number(line.unitCost())), Text.small(costOfPack(line))),
                    Text.plain(words.number(line.total()))));
            sheets.rule(0.8f);
        }
        sheets.endTable();
        sheets.row(List.of(new Cell(
                0,
                Sheets.WIDTH,
                true,
                List.of(Text.strong(
                        words.say("purchasing.document.total", words.number(order.total()), order.currency()))))));
    }

    /** Null unless the pack has a name, and the line can be said in it exactly. */
    private @Nullable String inPacks(OrderResponse.LineResponse line) {
        if (line.packName() == null
                || line.packSize() == null
                || line.quantity().milli() * 1000 % line.packSize().milli() != 0) {
            return null;
        }
        return words.number(Quantity.ofMilli(
                                line.quantity().milli() * 1000 / line.packSize().milli())
                        .toDecimal()) + " × " + line.packName();
    }

    /** Or else of as many units as the item's price is for. */
    private @Nullable String costOfPack(OrderResponse.LineResponse line) {
        if (inPacks(line) == null) {
            return line.pricePer() == 1
                    ? null
                    : words.number(Amounts.tidy(line.unitCost().multiply(BigDecimal.valueOf(line.pricePer())))) + " / "
                            + line.pricePer();
        }
        // Four decimals hide what dividing a pack's cost has rounded.
        BigDecimal cost = line.unitCost()
                .multiply(Objects.requireNonNull(line.packSize()).toDecimal())
                .setScale(4, RoundingMode.HALF_UP);
        return words.number(Amounts.tidy(cost)) + " / " + line.packName();
    }

    private static List<Cell> columns(
            Text position, List<Text> item, List<Text> quantity, List<Text> cost, Text amount) {
        return List.of(
                new Cell(0, 24, false, List.of(position)),
                new Cell(26, 196, false, item),
                new Cell(226, 72, true, quantity),
                new Cell(302, 82, true, cost),
                new Cell(386, 97, true, List.of(amount)));
    }

    private Cell fact(float left, float width, String key, String value) {
        return new Cell(left, width, false, List.of(small(key), Text.plain(value)));
    }

    private Text small(String key, Object... arguments) {
        return Text.small(words.say(key, arguments));
    }
}
