package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.exchange.imports.Costs;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.imports.ItemNaming;
import com.smartsupplypro.exchange.imports.ItemsInFile;
import com.smartsupplypro.exchange.imports.Place;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.reading.CancelledRows;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.movements.MovementRequest;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Makes movements out of a file's values: it finds their signs, reasons and costs. */
@RequiredArgsConstructor
final class MovementRows {
    private final ImportJob job;
    private final PlaceColumns places;
    private final Map<ItemNaming, ItemNaming> namings = new HashMap<>();
    private final Deque<Row> rows = new ArrayDeque<>();
    private boolean signed;

    record Row(int line, MovementRequest request, ItemNaming item, ItemsInFile.@Nullable Unit unit, Place place) {}

    Deque<Row> read(TableReader reader) {
        SaleColumns sales = new SaleColumns(job, trade());
        checkColumns(job.header(), sales);
        BitSet cancelled =
                trade() == null ? new BitSet() : CancelledRows.in(job.reading().table());
        reader.read(job.reading(), values -> {
            if (cancelled.get(values.line())) {
                job.notice(Message.of("import.notice.cancelled"), values.line());
                job.faults().withdraw(values.line());
            } else if (sales.areAllOf(values)) {
                job.notice(Message.of("import.notice.nothing"), values.line());
            } else {
                add(values, sales);
            }
        });
        for (int i = signed ? 0 : rows.size(); i > 0; i--) {
            rows.add(signedByReason(rows.remove()));
        }
        return rows;
    }

    private void checkColumns(Header header, SaleColumns sales) {
        ItemNaming.require(header);
        header.require("change", "quantityIn", "quantityOut");
        if (header.hasColumn("change")) {
            List.of("quantityIn", "quantityOut").forEach(header::disregard);
        }
        if (job.options().as() == null) {
            job.askFor(List.of(Remedies.SALES_OR_PURCHASES, Remedies.AS_DEMAND), "reason");
        } else {
            header.distrust("reason");
        }
        if (!header.has("unitCost") && (trade() == null || !sales.hasPrices())) {
            header.disregard("pricePer");
        }
        List<String> dates =
                header.has("occurredAt") ? List.of() : job.reading().table().unknownDateColumns();
        if (!dates.isEmpty()) {
            job.faults()
                    .postpone(InvalidRequestException.inField(
                                    "occurredAt", Message.of("import.column.dates", dates.get(0)))
                            .curedBy(new Remedy(
                                    null,
                                    Stream.concat(
                                                    dates.stream().map(title -> "map=" + title + ":occurredAt"),
                                                    Stream.of("map=" + dates.get(0) + ":ignore"))
                                            .toList())));
        }
    }

    /** A file that has yet to say what its rows are is read as sales, to find what else there is to ask. */
    private ImportOptions.@Nullable Trade trade() {
        ImportOptions.Trade given = job.options().as();
        return given == ImportOptions.Trade.DEMAND
                        || (given == null && !job.header().has("reason"))
                ? ImportOptions.Trade.SALES
                : given;
    }

    private void add(Values values, SaleColumns sales) {
        String field = "change";
        if (values.has("quantityIn") || values.has("quantityOut")) {
            values.put(field, amountOf(values, "quantityIn").minus(amountOf(values, "quantityOut")));
            field = amountOf(values, "quantityIn").isZero() ? "quantityOut" : "quantityIn";
            signed = true;
        }
        Place place = places.read(values, "change");
        Quantity change = values.get("change", Quantity.class);
        signed |= change != null && change.signum() < 0;
        if (trade() != null && !values.hasOwn("reason")) {
            if (Quantity.ZERO.equals(change)
                    && job.options().as() != ImportOptions.Trade.DEMAND
                    && !job.faults().blames(values.line())) {
                job.notice(Message.of("import.notice.zero"), values.line());
                return;
            }
            trade(
                    values,
                    change == null || field.equals("change") || trade() == ImportOptions.Trade.PURCHASES
                            ? change
                            : change.negate());
        }
        sales.settle(values);
        Costs.perUnit(values, "unitCost", values.get("pricePer", Integer.class), job);
        rows.add(new Row(
                values.line(),
                values.as(MovementRequest.class),
                namings.computeIfAbsent(ItemNaming.of(values), first -> first),
                ItemsInFile.Unit.of(values, field),
                place));
    }

    private void trade(Values values, @Nullable Quantity traded) {
        boolean sales = trade() == ImportOptions.Trade.SALES;
        values.put("change", sales && traded != null ? traded.negate() : traded);
        if (traded == null || traded.signum() >= 0) {
            values.put("reason", sales ? Reason.SOLD : Reason.PURCHASE);
        } else {
            values.put("reason", sales ? Reason.RETURNED_BY_CUSTOMER : Reason.RETURNED_TO_SUPPLIER);
        }
    }

    private Row signedByReason(Row row) {
        Quantity change = row.request().change();
        Reason reason = row.request().reason();
        if (change == null || reason == null || reason.allows(change) || !reason.allows(change.negate())) {
            return row;
        }
        job.notice(Message.of("import.notice.sign"), row.line());
        return new Row(row.line(), row.request().withChange(change.negate()), row.item(), row.unit(), row.place());
    }

    private static Quantity amountOf(Values values, String field) {
        return Objects.requireNonNullElse(values.get(field, Quantity.class), Quantity.ZERO)
                .abs();
    }
}
