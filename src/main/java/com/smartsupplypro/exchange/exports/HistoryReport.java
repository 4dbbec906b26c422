package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.exchange.exports.Report.Fact;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.history.HistorySearch;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The entries of the ledger as a report. */
@Component
@RequiredArgsConstructor
class HistoryReport {
    private static final Layout<Row> MOVEMENTS = Layouts.MOVEMENTS
            .of(Row::entry)
            .with("supplierName", row -> row.view().supplierShown())
            .with("deliveryNote", row -> row.view().deliveryNote())
            .with("category", row -> row.view().category())
            .with("recordedAt", row -> row.entry().recordedAt())
            .with("billedDifference", row -> row.entry().billedDifference())
            .with("late", row -> row.entry().late())
            .with("salePrice", row -> priceOf(row.entry()))
            .with("customer", row -> row.entry().customer())
            .with("revenue", row -> row.entry().revenue());

    private final History history;
    private final EntryMapper entries;
    private final ItemDirectory items;
    private final Reports reports;
    private final BusinessCalendar calendar;

    record Row(EntryResponse entry, EntryView view) {}

    Report<Row> of(HistorySearch search) {
        Consumer<Consumer<Row>> rows = row -> history.forEach(
                search.toFilter(calendar), found -> row.accept(new Row(entries.toResponse(found), found)));
        LocalDate from = search.startDate() == null ? null : search.startDate().date();
        LocalDate to =
                search.endDate() == null ? calendar.today() : search.endDate().date();
        List<Fact> facts = List.of(
                new Fact("export.from", from),
                new Fact("export.to", to),
                reports.supplierOf(new Scope(search.supplierId())),
                new Fact("export.item", itemOf(search)),
                new Fact("export.reason", search.reason() == null ? null : nameOf(search.reason())),
                new Fact("export.line", search.summaryLine() == null ? null : nameOf(search.summaryLine())),
                new Fact("export.booked.by", search.createdBy()),
                new Fact("export.reference", search.reference()),
                new Fact("export.customer", search.customer()),
                reports.ownCurrency());
        return new Report<>(
                new Report.Table<>(MOVEMENTS, rows),
                (from == null ? "" : from + "_") + to,
                "export.history",
                facts,
                new Report.Table<>(readable(), rows));
    }

    private Layout<Row> readable() {
        return new Layout<EntryResponse>("movements")
                .with("export.date", entry -> calendar.dayOf(entry.timestamp()))
                .with(
                        "export.time",
                        entry -> LocalTime.ofInstant(entry.timestamp(), calendar.zone())
                                .truncatedTo(ChronoUnit.MINUTES))
                .with("export.item", EntryResponse::itemName)
                .with("export.sku", EntryResponse::sku)
                .with("export.reason", entry -> nameOf(entry.reason()))
                .with("export.quantity", EntryResponse::change)
                .with("export.unit", EntryResponse::unit)
                .with("export.unit.cost", EntryResponse::unitCost)
                .with("export.value", EntryResponse::value)
                .with("export.on.hand", entry -> entry.voided() ? null : entry.quantityAfter())
                .with("export.reference", EntryResponse::reference)
                .with("export.note", EntryResponse::note)
                .with("export.booked.by", EntryResponse::createdBy)
                .with(
                        "export.status",
                        entry -> entry.voided()
                                ? Message.of("export.voided")
                                : entry.late()
                                        ? Message.of("export.late")
                                        : entry.reversalOf() == null ? null : Message.of("export.reversal"))
                .of(Row::entry)
                .with("export.supplier", row -> row.view().supplierShown())
                .with("export.delivery.note", row -> row.view().deliveryNote())
                .with("export.category", row -> row.view().category())
                .with("export.recorded.at", row -> row.entry().recordedAt())
                .with("export.customer", row -> row.entry().customer())
                .with("export.revenue", row -> row.entry().revenue());
    }

    /** Of the row's own item, and not of its kit, so that importing the row gives the same revenue. */
    private static @Nullable BigDecimal priceOf(EntryResponse entry) {
        if (entry.revenue() == null || entry.change().isZero()) {
            return null;
        }
        return entry.salePrice() != null && entry.kitId() == null
                ? entry.salePrice()
                : Amounts.tidy(entry.revenue().divide(entry.change().negate().toDecimal(), 6, RoundingMode.HALF_UP));
    }

    private @Nullable String itemOf(HistorySearch search) {
        return search.itemId() == null
                ? search.itemName()
                : items.labelsOf(List.of(Ids.ITEM.parse(search.itemId()))).values().stream()
                        .map(ItemDirectory.Label::name)
                        .findFirst()
                        .orElse(search.itemId());
    }

    private static Message nameOf(SummaryLine line) {
        return Message.of(
                switch (line) {
                    case PURCHASES -> "export.purchases";
                    case RETURNS_IN -> "export.returns";
                    case MADE -> "export.made";
                    case USED -> "export.used";
                    case COGS -> "export.cogs";
                    case WRITE_OFF -> "export.write.offs";
                });
    }

    static Message nameOf(Reason reason) {
        return Message.of(
                switch (reason) {
                    case INITIAL_STOCK -> "export.opening";
                    case PURCHASE -> "export.reason.purchase";
                    case RETURNED_BY_CUSTOMER -> "export.reason.customer.return";
                    case SOLD -> "export.reason.sold";
                    case CONSUMED -> "export.reason.consumed";
                    case BUILD_INPUT -> "export.used";
                    case BUILD_OUTPUT -> "export.made";
                    case MERGED -> "export.reason.merged";
                    case SCRAPPED -> "export.reason.scrapped";
                    case DESTROYED -> "export.reason.destroyed";
                    case DAMAGED -> "export.reason.damaged";
                    case EXPIRED -> "export.reason.expired";
                    case LOST -> "export.reason.lost";
                    case RETURNED_TO_SUPPLIER -> "export.reason.supplier.return";
                    case MANUAL_UPDATE -> "export.reason.manual";
                    case STOCK_COUNT -> "export.reason.count";
                    case PRICE_CHANGE -> "export.reason.price";
                    case WRITE_DOWN -> "export.reason.write.down";
                });
    }
}
