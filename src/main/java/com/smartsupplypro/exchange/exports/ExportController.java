package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.inventory.ItemFilter;
import com.smartsupplypro.inventory.ItemQueries;
import com.smartsupplypro.inventory.books.history.History;
import com.smartsupplypro.inventory.books.history.HistorySearch;
import com.smartsupplypro.supplier.ActiveFilter;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.Downloads;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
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
    private final History history;
    private final Valuation valuation;
    private final BusinessCalendar calendar;
    private final Downloads downloads;

    enum Format {
        CSV,
        XLSX
    }

    record Form(
            @Schema(description = "CSV, if absent") @Nullable
            Format format) {}

    record SuppliersNamed(@Text @Nullable String name) {}

    @GetMapping("/suppliers")
    void exportSuppliers(
            @ParameterObject SuppliersNamed filter,
            @ParameterObject ActiveFilter active,
            @ParameterObject Form form,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        send(
                Layout.SUPPLIERS,
                suppliers.search(Objects.toString(filter.name(), ""), active)::forEach,
                form,
                language,
                response);
    }

    @GetMapping("/items")
    void exportItems(
            @ParameterObject ItemFilter filter,
            @ParameterObject Form form,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        send(Layout.ITEMS, row -> items.forEach(filter, row), form, language, response);
    }

    @GetMapping("/movements")
    void exportMovements(
            @ParameterObject HistorySearch search,
            @ParameterObject Form form,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        send(
                Layout.MOVEMENTS,
                row -> history.forEach(search.toFilter(calendar), found -> row.accept(found.entry())),
                form,
                language,
                response);
    }

    @GetMapping("/valuation")
    void exportValuation(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject Scope scope,
            @ParameterObject Form form,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        send(Layout.VALUATION, valuation.of(day, scope)::forEach, form, language, response);
    }

    private <T> void send(
            Layout<T> layout, Consumer<Consumer<T>> rows, Form form, Locale language, HttpServletResponse response)
            throws IOException {
        boolean workbook = form.format() == Format.XLSX;
        downloads.sendFile(
                response,
                workbook ? XLSX : CSV + ";charset=UTF-8",
                layout.name + "-" + calendar.today() + (workbook ? ".xlsx" : ".csv"),
                out -> {
                    RowWriter writer =
                            workbook ? new WorkbookRows(out, layout.name, calendar.zone()) : new CsvRows(out, language);
                    writer.writeTitles(layout.titles());
                    rows.accept(row -> Uncheck.run(() -> writer.write(layout.cellsOf(row))));
                    writer.finish();
                });
    }
}
