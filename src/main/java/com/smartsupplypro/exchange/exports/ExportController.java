package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.LocationResponse;
import com.smartsupplypro.locations.LocationService;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.orders.OrderFilter;
import com.smartsupplypro.purchasing.orders.OrderQueries;
import com.smartsupplypro.purchasing.reordering.Level;
import com.smartsupplypro.stock.history.HistorySearch;
import com.smartsupplypro.stock.history.StockList;
import com.smartsupplypro.stock.items.ItemFilter;
import com.smartsupplypro.stock.items.ItemQueries;
import com.smartsupplypro.supplier.ActiveFilter;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.Downloads;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(
        path = "/api/exports",
        produces = {ExportController.CSV, ExportController.XLSX, MediaType.ALL_VALUE})
@RequiredArgsConstructor
@Tag(name = "Import and export")
class ExportController {
    static final String CSV = "text/csv";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final SupplierService suppliers;
    private final ItemQueries items;
    private final HistoryReport history;
    private final Reports reports;
    private final RecallReport recall;
    private final Catalog catalog;
    private final StockList stock;
    private final LocationService locations;
    private final OfferQueries offers;
    private final OrderQueries orders;

    private final BusinessCalendar calendar;
    private final Downloads downloads;

    enum Format {
        CSV,
        XLSX
    }

    record Form(
            @Schema(description = "CSV, if absent") @Nullable
            Format format) {}

    record Audience(
            @Schema(description = "For people: with a heading, and with titles in the request's language") @Nullable
            Boolean readable) {}

    record OfLot(@NotNull String lotId) {}

    record SuppliersNamed(@Text @Nullable String name) {}

    @GetMapping("/suppliers")
    void exportSuppliers(
            @ParameterObject SuppliersNamed filter,
            @ParameterObject ActiveFilter active,
            @ParameterObject Form form,
            HttpServletResponse response)
            throws IOException {
        send(Layouts.SUPPLIERS, suppliers.search(Objects.toString(filter.name(), ""), active)::forEach, form, response);
    }

    @GetMapping("/items")
    void exportItems(@ParameterObject ItemFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        send(Layouts.items(pathsOf(locations.list())), row -> items.forEach(filter, row), form, response);
    }

    @GetMapping("/movements")
    void exportMovements(
            @ParameterObject HistorySearch search,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        send(history.of(search), form, audience, response);
    }

    @GetMapping("/valuation")
    void exportValuation(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        send(reports.valuation(day, scope), form, audience, response);
    }

    @GetMapping("/stock")
    void exportStock(
            @ParameterObject StockList.StockFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        send(
                Layouts.STOCK,
                Objects.requireNonNullElseGet(filter.asOf(), calendar::today).toString(),
                row -> stock.forEach(filter, row),
                form,
                response);
    }

    @GetMapping("/recall")
    @Operation(summary = "Everybody who got the lot, with titles in the request's language")
    void exportRecall(@ParameterObject OfLot lot, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        Report.Table<?> table = recall.of(lot.lotId());
        sendFile(
                translate(Message.of("export.recall")),
                table.layout().name + "-" + calendar.today(),
                form,
                response,
                writer -> table.writeTranslated(writer, this::translate));
    }

    @GetMapping("/locations")
    void exportLocations(@ParameterObject Form form, HttpServletResponse response) throws IOException {
        List<LocationResponse> all = locations.list();
        send(Layouts.locations(pathsOf(all)), all::forEach, form, response);
    }

    @GetMapping("/offers")
    void exportOffers(
            @ParameterObject OfferQueries.OfferFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        send(Layouts.OFFERS, row -> offers.forEach(filter, row), form, response);
    }

    @GetMapping("/orders")
    @Operation(summary = "A row for each line of each order")
    void exportOrders(@ParameterObject OrderFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        send(
                Layouts.ORDERS,
                row -> orders.forEach(
                        filter, order -> order.lines().forEach(line -> row.accept(new Layouts.OrderLine(order, line)))),
                form,
                response);
    }

    @GetMapping("/reorder-suggestions")
    void exportSuggestions(
            @ParameterObject Scope scope,
            @ParameterObject Level level,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        send(reports.suggestions(scope, level), form, audience, response);
    }

    @GetMapping("/financial-summary")
    void exportFinancialSummary(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        send(reports.summary(period, scope), form, audience, response);
    }

    private static Map<String, String> pathsOf(List<LocationResponse> all) {
        return all.stream().collect(Collectors.toMap(LocationResponse::id, LocationResponse::path));
    }

    private <T> void send(Layout<T> layout, Consumer<Consumer<T>> rows, Form form, HttpServletResponse response)
            throws IOException {
        send(layout, calendar.today().toString(), rows, form, response);
    }

    private <T> void send(
            Layout<T> layout, String days, Consumer<Consumer<T>> rows, Form form, HttpServletResponse response)
            throws IOException {
        sendFile(layout.name, layout.name + "-" + days, form, response, writer -> {
            writer.writeTitles(layout.titles());
            rows.accept(row -> Uncheck.run(() -> writer.write(layout.cellsOf(row))));
        });
    }

    private void send(Report<?> report, Form form, Audience audience, HttpServletResponse response) throws IOException {

        String name = report.data().layout().name;
        if (Boolean.TRUE.equals(audience.readable())) {
            sendFile(
                    translate(Message.of(report.titleKey())),
                    name + "-" + report.days(),
                    form,
                    response,
                    writer -> report.writeReadable(writer, this::translate));
        } else {
            sendFile(
                    name,
                    name + "-" + report.days(),
                    form,
                    response,
                    writer -> report.writeData(writer, this::translate));
        }
    }

    private String translate(Message message) {
        return catalog.translate(message, LocaleContextHolder.getLocale().getLanguage());
    }

    private void sendFile(
            String sheet, String fileName, Form form, HttpServletResponse response, IOConsumer<RowWriter> content)
            throws IOException {
        boolean workbook = form.format() == Format.XLSX;
        downloads.sendFile(
                response, workbook ? XLSX : CSV + ";charset=UTF-8", fileName + (workbook ? ".xlsx" : ".csv"), out -> {
                    RowWriter writer = workbook
                            ? new WorkbookRows(out, sheet, calendar.zone())
                            : new CsvRows(out, LocaleContextHolder.getLocale());
                    content.accept(writer);
                    writer.finish();
                });
    }
}
