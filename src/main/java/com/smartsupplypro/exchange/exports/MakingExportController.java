package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.exchange.exports.ExportFiles.Form;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.making.builds.BuildFilter;
import com.smartsupplypro.making.builds.BuildQueries;
import com.smartsupplypro.making.builds.BuildResponse;
import com.smartsupplypro.making.needs.BuildNeeds;
import com.smartsupplypro.making.needs.BuildNeeds.MissingItem;
import com.smartsupplypro.making.needs.BuildPlan;
import com.smartsupplypro.making.needs.BuildPlanService;
import com.smartsupplypro.making.needs.BuildSuggestions;
import com.smartsupplypro.making.needs.BuildSuggestions.BuildSuggestion;
import com.smartsupplypro.making.recipes.ItemQuantity;
import com.smartsupplypro.making.recipes.RecipeQueries;
import com.smartsupplypro.making.recipes.RecipeQueries.ListedLine;
import com.smartsupplypro.purchasing.reordering.Level;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.util.List;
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
class MakingExportController {
    private static final Layout<ListedLine> RECIPES = new Layout<ListedLine>("recipes")
            .with("product", ListedLine::product)
            .with("part", ListedLine::part)
            .with("quantity", ListedLine::quantity)
            .with("yield", ListedLine::yield)
            .with("extraCost", ListedLine::extraCost)
            .with("productName", ListedLine::productName)
            .with("itemName", ListedLine::partName)
            .with("unit", ListedLine::unit);
    private static final Layout<BuildSuggestion> SUGGESTIONS = new Layout<BuildSuggestion>("build-suggestions")
            .with("export.item", BuildSuggestion::itemName)
            .with("export.sku", BuildSuggestion::sku)
            .with("export.available", BuildSuggestion::onHand)
            .with("export.demand", BuildSuggestion::dailyDemand)
            .with("export.cover", BuildSuggestion::daysOfCover)
            .with("export.reorder.point", BuildSuggestion::reorderPoint)
            .with("export.suggested", BuildSuggestion::suggestedQuantity)
            .with("export.buildable", BuildSuggestion::buildable)
            .with("export.unit", BuildSuggestion::unit);
    private static final Layout<Missing> NEEDS = new Layout<Missing>("build-needs")
            .with("export.to.do", row -> Message.of(row.key()))
            .with("export.item", row -> row.item().itemName())
            .with("export.sku", row -> row.item().sku())
            .with("export.needed", row -> row.item().needed())
            .with("export.available", row -> row.item().available())
            .with("export.on.order", row -> row.item().onOrder())
            .with("export.missing", row -> row.item().quantity())
            .with("export.unit", row -> row.item().unit());

    private final RecipeQueries recipes;
    private final BuildQueries builds;
    private final BuildSuggestions suggestions;
    private final BuildPlanService plans;
    private final BusinessCalendar calendar;
    private final ExportFiles files;

    record OfProduct(
            @Schema(description = "All products, if absent") @Nullable
            String itemId) {}

    record Planned(
            @NotNull @Text String itemId,

            @NotNull @QuantityRange(zeroAllowed = false, message = "{making.quantity.min}")
            Quantity quantity) {}

    private record Missing(String key, MissingItem item) {}

    private record BuildRow(BuildResponse build, EntryResponse entry) {}

    @GetMapping("/recipes")
    @Operation(summary = "A row for each line of each recipe, as the import reads them")
    void exportRecipes(@ParameterObject OfProduct product, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        files.send(RECIPES, row -> recipes.forEach(product.itemId(), row), form, response);
    }

    @GetMapping("/builds")
    @Operation(summary = "A row for each entry of each build, with titles in the request's language")
    void exportBuilds(@ParameterObject BuildFilter filter, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        Layout<BuildRow> layout = new Layout<BuildRow>("builds")
                .with("export.build", row -> row.build().id())
                .with("export.date", row -> calendar.dayOf(row.build().occurredAt()))
                .with("export.reference", row -> row.build().reference())
                .with("export.reason", row -> HistoryReport.nameOf(row.entry().reason()))
                .with("export.item", row -> row.entry().itemName())
                .with("export.sku", row -> row.entry().sku())
                .with("export.quantity", row -> row.entry().change())
                .with("export.unit", row -> row.entry().unit())
                .with("export.value", row -> row.entry().value())
                .with("export.booked.by", row -> row.build().createdBy())
                .with("export.status", row -> row.build().voided() ? Message.of("export.voided") : null);
        files.sendTranslated(
                "export.builds",
                new Report.Table<>(
                        layout,
                        row -> builds.forEach(
                                filter,
                                build -> build.entries().forEach(entry -> row.accept(new BuildRow(build, entry))))),
                form,
                response);
    }

    @GetMapping("/build-suggestions")
    @Operation(summary = "What to make, with titles in the request's language")
    void exportBuildSuggestions(
            @ParameterObject Scope scope,
            @ParameterObject Level level,
            @ParameterObject Form form,
            HttpServletResponse response)
            throws IOException {
        files.sendTranslated(
                "export.build.suggestions",
                new Report.Table<>(SUGGESTIONS, suggestions.all(scope, level)::forEach),
                form,
                response);
    }

    @GetMapping("/build-needs")
    @Operation(summary = "What is missing to build so many of one item, with titles in the request's language")
    void exportBuildNeeds(@ParameterObject Planned planned, @ParameterObject Form form, HttpServletResponse response)
            throws IOException {
        BuildNeeds needs =
                plans.needsOf(new BuildPlan(List.of(new ItemQuantity(planned.itemId(), null, planned.quantity()))));
        files.sendTranslated(
                "export.missing",
                new Report.Table<>(NEEDS, row -> {
                    needs.make().forEach(item -> row.accept(new Missing("export.to.make", item)));
                    needs.buy().forEach(item -> row.accept(new Missing("export.to.buy", item)));
                }),
                form,
                response);
    }
}
