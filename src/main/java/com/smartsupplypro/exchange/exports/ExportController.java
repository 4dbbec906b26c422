package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.exchange.exports.ExportFiles.Audience;
import com.smartsupplypro.exchange.exports.ExportFiles.Form;
import com.smartsupplypro.exchange.imports.Fields;
import com.smartsupplypro.fields.FieldDirectory;
import com.smartsupplypro.fields.FieldOwner;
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
import com.smartsupplypro.stock.items.ItemResponse;
import com.smartsupplypro.supplier.SupplierFilter;
import com.smartsupplypro.supplier.SupplierResponse;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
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
class ExportController {

    private final SupplierService suppliers;
    private final ItemQueries items;
    private final HistoryReport history;
    private final Reports reports;
    private final RecallReport recall;

    private final StockList stock;
    private final LocationService locations;
    private final OfferQueries offers;
    private final OrderQueries orders;

    private final BusinessCalendar calendar;
    private final ExportFiles files;
    private final FieldDirectory fields;

    record OfLot(@NotNull String lotId) {}

    record SuppliersNamed(@Text @Nullable String name) {}

    @GetMapping("/suppliers")
    void exportSuppliers(
            @ParameterObject SuppliersNamed filter,
            @ParameterObject SupplierFilter active,
            @ParameterObject Form form,
            HttpServletResponse response)
            throws IOException {
        files.send(
                Layouts.SUPPLIERS.withOwn(fields.of(FieldOwner.SUPPLIER), Fields.SUPPLIERS, SupplierResponse::fields),
                suppliers.search(Objects.toString(filter.name(), ""), active)::forEach,
                form,
                response);
    }

    @GetMapping("/items")
    void exportItems(@ParameterObject ItemFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        files.send(
                Layouts.items(pathsOf(locations.list()))
                        .withOwn(fields.of(FieldOwner.ITEM), Fields.ITEMS, ItemResponse::fields),
                row -> items.forEach(filter, row),
                form,
                response);
    }

    @GetMapping("/movements")
    void exportMovements(
            @ParameterObject HistorySearch search,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        files.send(history.of(search), form, audience, response);
    }

    @GetMapping("/valuation")
    void exportValuation(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        files.send(reports.valuation(day, scope), form, audience, response);
    }

    @GetMapping("/stock")
    void exportStock(
            @ParameterObject StockList.StockFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        files.send(
                Layouts.STOCK,
                Objects.requireNonNullElseGet(filter.asOf(), calendar::today).toString(),
                row -> stock.forEach(filter, row),
                form,
                response);
    }

    @GetMapping("/recall")
    @Operation(summary = "Everybody who got the lot or anything made from it, with titles in the request's language")
    void exportRecall(@ParameterObject OfLot lot, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        files.sendTranslated("export.recall", recall.of(lot.lotId()), form, response);
    }

    @GetMapping("/locations")
    void exportLocations(@ParameterObject Form form, HttpServletResponse response) throws IOException {
        List<LocationResponse> all = locations.list();
        files.send(Layouts.locations(pathsOf(all)), all::forEach, form, response);
    }

    @GetMapping("/offers")
    void exportOffers(
            @ParameterObject OfferQueries.OfferFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        files.send(Layouts.OFFERS, row -> offers.forEach(filter, row), form, response);
    }

    @GetMapping("/orders")
    @Operation(summary = "A row for each line of each order")
    void exportOrders(@ParameterObject OrderFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        files.send(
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
        files.send(reports.suggestions(scope, level), form, audience, response);
    }

    @GetMapping("/financial-summary")
    void exportFinancialSummary(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        files.send(reports.summary(period, scope), form, audience, response);
    }

    private static Map<String, String> pathsOf(List<LocationResponse> all) {
        return all.stream().collect(Collectors.toMap(LocationResponse::id, LocationResponse::path));
    }
}
