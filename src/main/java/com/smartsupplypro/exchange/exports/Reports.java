package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.FinancialSummary;
import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.FlowReports;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.exchange.exports.Report.Fact;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.reordering.Level;
import com.smartsupplypro.purchasing.reordering.Suggestion;
import com.smartsupplypro.purchasing.reordering.Suggestions;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Says of each report what it is, for which days and with which filters. */
@Component
@RequiredArgsConstructor
class Reports {
    private static final Layout<Valuation.ItemValue> VALUES = new Layout<Valuation.ItemValue>("valuation")
            .with("export.item", Valuation.ItemValue::itemName)
            .with("export.sku", Valuation.ItemValue::sku)
            .with("export.quantity", Valuation.ItemValue::quantity)
            .with("export.unit", Valuation.ItemValue::unit)
            .with("export.value", Valuation.ItemValue::stockValue);

    private static final Layout<Line> LINES = new Layout<Line>("financial-summary")
            .with("export.line", line -> Message.of(line.key()))
            .with("export.quantity", Line::quantity)
            .with("export.value", Line::value);

    private static final Layout<Suggestion> NEEDS = new Layout<Suggestion>("reorder-suggestions")
            .with("export.item", Suggestion::itemName)
            .with("export.sku", Suggestion::sku)
            .with("export.supplier", Suggestion::supplierName)
            .with("export.available", Suggestion::onHand)
            .with("export.on.order", Suggestion::onOrder)
            .with("export.demand", Suggestion::dailyDemand)
            .with("export.cover", Suggestion::daysOfCover)
            .with("export.reorder.point", Suggestion::reorderPoint)
            .with("export.lead.time", Suggestion::leadTimeDays)
            .with("export.suggested", Suggestion::suggestedQuantity)
            .with("export.unit", Suggestion::unit)
            .with("export.unit.cost", Suggestion::unitCost)
            .with("export.currency", Suggestion::currency)
            .with("export.amount", Suggestion::total);

    private final Valuation valuation;
    private final FlowReports flows;
    private final Suggestions suggestions;

    private final SupplierDirectory suppliers;
    private final StoreCurrency currency;
    private final BusinessCalendar calendar;

    private record Line(String key, Quantity quantity, BigDecimal value) {}

    Report<Valuation.ItemValue> valuation(Valuation.AsOf asOf, Scope scope) {
        LocalDate day = asOf.orToday(calendar);
        List<Valuation.ItemValue> rows = valuation.of(new Valuation.AsOf(day), scope);
        BigDecimal total = rows.stream().map(Valuation.ItemValue::stockValue).reduce(Balance.NO_VALUE, BigDecimal::add);
        return new Report<>(
                new Report.Table<>(Layouts.VALUATION, rows::forEach),
                day.toString(),
                "export.valuation",
                List.of(
                        new Fact("export.as.of", day),
                        supplierOf(scope),
                        ownCurrency(),
                        new Fact("export.total", total)),
                new Report.Table<>(VALUES, rows::forEach));
    }

    /** What left the store is negative, so that the lines add up. */
    Report<FinancialSummary> summary(FiscalPeriod period, Scope scope) {
        FinancialSummary sums = flows.financialSummary(period, scope);
        List<Line> lines = new ArrayList<>(List.of(
                new Line("export.opening", sums.openingQty(), sums.openingValue()),
                new Line("export.purchases", sums.purchasesQty(), sums.purchasesCost()),
                new Line("export.returns", sums.returnsInQty(), sums.returnsInCost()),
                new Line("export.cogs", sums.cogsQty().negate(), sums.cogsCost().negate()),
                new Line(
                        "export.write.offs",
                        sums.writeOffQty().negate(),
                        sums.writeOffCost().negate()),
                new Line("export.ending", sums.endingQty(), sums.endingValue())));
        if (Stream.of(
                        sums.madeQty().signum(),
                        sums.usedQty().signum(),
                        sums.madeCost().signum(),
                        sums.usedCost().signum())
                .anyMatch(sign -> sign != 0)) {
            lines.addAll(
                    3,
                    List.of(
                            new Line("export.made", sums.madeQty(), sums.madeCost()),
                            new Line(
                                    "export.used",
                                    sums.usedQty().negate(),
                                    sums.usedCost().negate())));
        }
        Message method = Message.of(
                switch (sums.method()) {
                    case "WAC" -> "export.method.average";
                    case "FIFO" -> "export.method.fifo";
                    default -> "export.method.mixed";
                });
        return new Report<>(
                new Report.Table<>(Layouts.FINANCIAL_SUMMARY, List.of(sums)::forEach),
                period.from() + "_" + period.to(),
                "export.summary",
                List.of(
                        new Fact("export.from", period.from()),
                        new Fact("export.to", period.to()),
                        supplierOf(scope),
                        new Fact("export.method", method),
                        ownCurrency()),
                new Report.Table<>(LINES, lines::forEach));
    }

    Report<Suggestion> suggestions(Scope scope, Level level) {
        List<Suggestion> rows = suggestions.all(ItemKind.BOUGHT, scope, level);
        Map<String, BigDecimal> totals = rows.stream()
                .collect(Collectors.toMap(Suggestion::currency, Suggestion::total, BigDecimal::add, TreeMap::new));
        Stream<Fact> facts = Stream.of(
                new Fact("export.date", calendar.today()),
                supplierOf(scope),
                new Fact("export.service.level", level.serviceLevel()));
        return new Report<>(
                new Report.Table<>(Layouts.SUGGESTIONS, rows::forEach),
                calendar.today().toString(),
                "export.suggestions",
                Stream.concat(
                                facts,
                                totals.entrySet().stream()
                                        .map(total -> new Fact(
                                                "export.total",
                                                Message.of("export.amount.in", total.getValue(), total.getKey()))))
                        .toList(),
                new Report.Table<>(NEEDS, rows::forEach));
    }

    Fact supplierOf(Scope scope) {
        Long id = scope.supplier();
        return new Fact(
                "export.supplier",
                id == null
                        ? Message.of("export.supplier.all")
                        : suppliers.nameOf(id).orElse(scope.supplierId()));
    }

    Fact ownCurrency() {
        return new Fact("export.currency", currency.code());
    }
}
