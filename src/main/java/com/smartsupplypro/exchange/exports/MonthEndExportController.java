package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.StockAgeing;
import com.smartsupplypro.analytics.StockAgeing.AgedStock;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.analytics.ValuationGroups;
import com.smartsupplypro.analytics.ValuationGroups.ValuationGroup;
import com.smartsupplypro.analytics.journal.Journal;
import com.smartsupplypro.analytics.journal.Journal.JournalRow;
import com.smartsupplypro.exchange.exports.ExportFiles.Audience;
import com.smartsupplypro.exchange.exports.ExportFiles.Form;
import com.smartsupplypro.exchange.exports.Report.Fact;
import com.smartsupplypro.purchasing.bills.BillFilter;
import com.smartsupplypro.purchasing.bills.BillQueries;
import com.smartsupplypro.purchasing.bills.BillResponse;
import com.smartsupplypro.purchasing.bills.UnbilledReceipts;
import com.smartsupplypro.purchasing.bills.UnbilledReceipts.UnbilledReceipt;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(
        path = "/api/exports",
        produces = {ExportFiles.CSV, ExportFiles.XLSX, MediaType.ALL_VALUE})
@RequiredArgsConstructor
@Tag(name = "Import and export")
class MonthEndExportController {
    private static final Layout<JournalRow> JOURNAL = new Layout<JournalRow>("journal")
            .with("date", JournalRow::date)
            .with("debit", JournalRow::debit)
            .with("credit", JournalRow::credit)
            .with("amount", JournalRow::amount)
            .with("text", JournalRow::text);

    private static final Layout<UnbilledReceipt> UNBILLED = new Layout<UnbilledReceipt>("unbilled-receipts")
            .with("entryId", UnbilledReceipt::entryId)
            .with("receivedAt", UnbilledReceipt::receivedAt)
            .with("supplierId", UnbilledReceipt::supplierId)
            .with("supplierName", UnbilledReceipt::supplierName)
            .with("itemId", UnbilledReceipt::itemId)
            .with("sku", UnbilledReceipt::sku)
            .with("itemName", UnbilledReceipt::itemName)
            .with("reference", UnbilledReceipt::reference)
            .with("deliveryNote", UnbilledReceipt::deliveryNote)
            .with("quantity", UnbilledReceipt::quantity)
            .with("unit", UnbilledReceipt::unit)
            .with("unitCost", UnbilledReceipt::unitCost)
            .with("value", UnbilledReceipt::value);

    private static final Layout<AgedStock> AGEING = new Layout<AgedStock>("stock-ageing")
            .with("itemId", AgedStock::itemId)
            .with("sku", AgedStock::sku)
            .with("itemName", AgedStock::itemName)
            .with("quantity", AgedStock::quantity)
            .with("unit", AgedStock::unit)
            .with("stockValue", AgedStock::stockValue)
            .with("upTo90", AgedStock::upTo90)
            .with("upTo180", AgedStock::upTo180)
            .with("upTo365", AgedStock::upTo365)
            .with("older", AgedStock::older)
            .with("lastOutAt", AgedStock::lastOutAt);

    private static final Layout<ValuationGroup> GROUPS = new Layout<ValuationGroup>("valuation-groups")
            .with("name", ValuationGroup::name)
            .with("quantity", ValuationGroup::quantity)
            .with("stockValue", ValuationGroup::stockValue);

    private static final Layout<BillResponse> BILLS = new Layout<BillResponse>("bills")
            .with("date", BillResponse::date)
            .with("supplierName", BillResponse::supplierName)
            .with("number", BillResponse::number)
            .with("status", BillResponse::status)
            .with("currency", BillResponse::currency)
            .with("exchangeRate", BillResponse::exchangeRate)
            .with("total", BillResponse::total)
            .with("billedDifference", bill -> sumOf(bill.matches(), BillResponse.BillMatch::difference))
            .with("landedCost", bill -> sumOf(bill.matches(), BillResponse.BillMatch::landedCost));

    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("date", "export.date"),
            Map.entry("debit", "export.debit"),
            Map.entry("credit", "export.credit"),
            Map.entry("amount", "export.amount"),
            Map.entry("text", "export.text"),
            Map.entry("receivedAt", "export.date"),
            Map.entry("supplierName", "export.supplier"),
            Map.entry("sku", "export.sku"),
            Map.entry("itemName", "export.item"),
            Map.entry("reference", "export.reference"),
            Map.entry("deliveryNote", "export.delivery.note"),
            Map.entry("quantity", "export.quantity"),
            Map.entry("unit", "export.unit"),
            Map.entry("unitCost", "export.unit.cost"),
            Map.entry("value", "export.value"),
            Map.entry("stockValue", "export.value"),
            Map.entry("name", "export.group"),
            Map.entry("upTo90", "export.age.quarter"),
            Map.entry("upTo180", "export.age.half"),
            Map.entry("upTo365", "export.age.year"),
            Map.entry("older", "export.age.older"),
            Map.entry("lastOutAt", "export.last.out"));

    private final Journal journal;
    private final UnbilledReceipts unbilled;
    private final StockAgeing ageing;
    private final ValuationGroups groups;
    private final BillQueries bills;
    private final Reports reports;
    private final BusinessCalendar calendar;
    private final ExportFiles files;

    @GetMapping("/journal")
    void exportJournal(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Journal.JournalOptions options,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        files.send(
                Report.of(
                        JOURNAL,
                        TITLES,
                        journal.of(period, options, language)::forEach,
                        period.from() + "_" + period.to(),
                        "export.journal",
                        List.of(
                                new Fact("export.from", period.from()),
                                new Fact("export.to", period.to()),
                                reports.ownCurrency())),
                form,
                audience,
                response);
    }

    @GetMapping("/unbilled-receipts")
    void exportUnbilledReceipts(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        UnbilledReceipts.Unbilled all = unbilled.all(day, scope);
        files.send(
                ofDay(UNBILLED, all.rows(), "export.unbilled", day, scope, all.totalValue()), form, audience, response);
    }

    @GetMapping("/stock-ageing")
    void exportStockAgeing(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject Scope scope,
            @ParameterObject StockAgeing.AgeFilter filter,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        List<AgedStock> rows = ageing.all(day.orToday(calendar), scope, filter);
        files.send(
                ofDay(AGEING, rows::forEach, "export.ageing", day, scope, sumOf(rows, AgedStock::stockValue)),
                form,
                audience,
                response);
    }

    @GetMapping("/valuation-groups")
    void exportValuationGroups(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject ValuationGroups.ValuationGrouping grouping,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        List<ValuationGroup> rows = groups.of(day.orToday(calendar), grouping, scope);
        files.send(
                ofDay(GROUPS, rows::forEach, "export.valuation", day, scope, sumOf(rows, ValuationGroup::stockValue)),
                form,
                audience,
                response);
    }

    @GetMapping("/bills")
    @Operation(summary = "A row for each bill, with what it has added to the stock's value")
    void exportBills(@ParameterObject BillFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        String days = Stream.of(filter.startDate(), filter.endDate())
                .filter(Objects::nonNull)
                .map(day -> day.date().toString())
                .collect(Collectors.joining("_"));
        files.send(
                BILLS,
                days.isEmpty() ? calendar.today().toString() : days,
                row -> bills.forEach(filter, row),
                form,
                response);
    }

    private <T> Report<T> ofDay(
            Layout<T> layout,
            Consumer<Consumer<T>> rows,
            String titleKey,
            Valuation.AsOf asOf,
            Scope scope,
            BigDecimal total) {
        LocalDate day = asOf.orToday(calendar);
        return Report.of(
                layout,
                TITLES,
                rows,
                day.toString(),
                titleKey,
                List.of(
                        new Fact("export.as.of", day),
                        reports.supplierOf(scope),
                        reports.ownCurrency(),
                        new Fact("export.total", total)));
    }

    private static <T> BigDecimal sumOf(List<T> rows, Function<T, BigDecimal> amount) {
        return rows.stream().map(amount).reduce(Balance.NO_VALUE, BigDecimal::add);
    }
}
