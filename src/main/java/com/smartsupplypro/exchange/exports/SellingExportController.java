package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.exchange.exports.ExportFiles.Audience;
import com.smartsupplypro.exchange.exports.ExportFiles.Form;
import com.smartsupplypro.exchange.exports.Report.Fact;
import com.smartsupplypro.selling.ReservationQueries;
import com.smartsupplypro.selling.ReservationResponse;
import com.smartsupplypro.selling.margins.ItemPerformance;
import com.smartsupplypro.selling.margins.ItemPerformance.ItemTurnover;
import com.smartsupplypro.selling.margins.Margins;
import com.smartsupplypro.selling.margins.Margins.Margin;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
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
class SellingExportController {
    private static final Layout<Margin> MARGINS = new Layout<Margin>("margins")
            .with("key", Margin::key)
            .with("name", Margin::name)
            .with("sku", Margin::sku)
            .with("soldQty", Margin::soldQty)
            .with("unit", Margin::unit)
            .with("revenue", Margin::revenue)
            .with("cost", Margin::cost)
            .with("margin", Margin::margin)
            .with("unpricedCost", Margin::unpricedCost);

    private static final Layout<ItemTurnover> PERFORMANCE = new Layout<ItemTurnover>("item-performance")
            .with("itemId", ItemTurnover::itemId)
            .with("sku", ItemTurnover::sku)
            .with("itemName", ItemTurnover::itemName)
            .with("abc", ItemTurnover::abc)
            .with("outQty", ItemTurnover::outQty)
            .with("unit", ItemTurnover::unit)
            .with("outCost", ItemTurnover::outCost)
            .with("averageStockValue", ItemTurnover::averageStockValue)
            .with("turnover", ItemTurnover::turnover)
            .with("daysOfStock", ItemTurnover::daysOfStock)
            .with("lastOutAt", ItemTurnover::lastOutAt)
            .with("lastInAt", ItemTurnover::lastInAt)
            .with("quantity", ItemTurnover::quantity)
            .with("stockValue", ItemTurnover::stockValue);

    private static final Layout<OrderedLine> ORDERS = new Layout<OrderedLine>("reservations")
            .with("id", row -> row.order().id())
            .with("reference", row -> row.order().reference())
            .with("customer", row -> row.order().customer())
            .with("status", row -> row.order().status())
            .with("dueOn", row -> row.order().dueOn())
            .with("sku", row -> row.line().sku())
            .with("itemName", row -> row.line().itemName())
            .with("ordered", row -> row.line().quantity())
            .with("unit", row -> row.line().unit())
            .with("salePrice", row -> row.line().salePrice())
            .with("fulfilled", row -> row.line().fulfilled())
            .with("ready", row -> row.line().ready())
            .with("short", row -> row.line().lacking());

    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("name", "export.group"),
            Map.entry("sku", "export.sku"),
            Map.entry("itemName", "export.item"),
            Map.entry("soldQty", "export.reason.sold"),
            Map.entry("unit", "export.unit"),
            Map.entry("revenue", "export.revenue"),
            Map.entry("cost", "export.cost"),
            Map.entry("margin", "export.margin"),
            Map.entry("unpricedCost", "export.unpriced.cost"),
            Map.entry("abc", "export.abc"),
            Map.entry("outQty", "export.out"),
            Map.entry("outCost", "export.out.cost"),
            Map.entry("averageStockValue", "export.average.value"),
            Map.entry("turnover", "export.turnover"),
            Map.entry("daysOfStock", "export.days.of.stock"),
            Map.entry("lastOutAt", "export.last.out"),
            Map.entry("lastInAt", "export.last.in"),
            Map.entry("quantity", "export.on.hand"),
            Map.entry("stockValue", "export.value"),
            Map.entry("reference", "export.reference"),
            Map.entry("customer", "export.customer"),
            Map.entry("dueOn", "export.due"),
            Map.entry("ordered", "export.quantity"),
            Map.entry("salePrice", "export.sale.price"),
            Map.entry("fulfilled", "export.fulfilled"),
            Map.entry("ready", "export.ready"),
            Map.entry("short", "export.missing"));

    private final Margins margins;
    private final ItemPerformance performance;
    private final ReservationQueries reservations;
    private final Reports reports;
    private final BusinessCalendar calendar;
    private final ExportFiles files;

    private record OrderedLine(ReservationResponse order, ReservationResponse.ReservedLine line) {}

    @GetMapping("/margins")
    void exportMargins(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Margins.MarginGrouping grouping,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        Margins.AllMargins all = margins.all(period, grouping);
        files.send(
                ofPeriod(
                        MARGINS,
                        all.rows(),
                        "export.margins",
                        period,
                        new Fact("export.revenue", all.totals().revenue()),
                        new Fact("export.cost", all.totals().cost()),
                        new Fact("export.margin", all.totals().margin()),
                        new Fact("export.unpriced.cost", all.totals().unpricedCost())),
                form,
                audience,
                response);
    }

    @GetMapping("/item-performance")
    void exportItemPerformance(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Scope scope,
            @ParameterObject ItemPerformance.IdleFilter filter,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        files.send(
                ofPeriod(
                        PERFORMANCE,
                        performance.all(period, scope, filter),
                        "export.performance",
                        period,
                        reports.supplierOf(scope),
                        new Fact("export.idle.days", filter.idleDays())),
                form,
                audience,
                response);
    }

    @GetMapping("/reservations")
    @Operation(summary = "A row for each line of each reservation")
    void exportReservations(
            @ParameterObject ReservationQueries.ReservationFilter filter,
            @ParameterObject Form form,
            @ParameterObject Audience audience,
            HttpServletResponse response)
            throws IOException {
        files.send(
                Report.of(
                        ORDERS,
                        TITLES,
                        row -> reservations.forEach(
                                filter,
                                order -> order.lines().forEach(line -> row.accept(new OrderedLine(order, line)))),
                        calendar.today().toString(),
                        "export.reservations",
                        List.of(new Fact("export.as.of", calendar.today()), reports.ownCurrency())),
                form,
                audience,
                response);
    }

    private <T> Report<T> ofPeriod(Layout<T> layout, List<T> rows, String titleKey, FiscalPeriod period, Fact... more) {
        return Report.of(
                layout,
                TITLES,
                rows::forEach,
                period.from() + "_" + period.to(),
                titleKey,
                Stream.concat(
                                Stream.of(
                                        new Fact("export.from", period.from()),
                                        new Fact("export.to", period.to()),
                                        reports.ownCurrency()),
                                Stream.of(more))
                        .toList());
    }
}
