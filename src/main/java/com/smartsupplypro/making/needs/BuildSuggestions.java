package com.smartsupplypro.making.needs;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.making.recipes.Recipes;
import com.smartsupplypro.purchasing.reordering.Level;
import com.smartsupplypro.purchasing.reordering.Suggestion;
import com.smartsupplypro.purchasing.reordering.Suggestions;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The reorder formula, for items that are made. */
@Service
@RequiredArgsConstructor
public class BuildSuggestions {
    private final Suggestions suggestions;
    private final Recipes recipes;
    private final BuildSuggestionMapper mapper;
    private final Snapshots snapshots;

    public record BuildSuggestion(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            @Schema(description = "What is available") Quantity onHand,
            Quantity onOrder,
            BigDecimal dailyDemand,
            @Nullable BigDecimal daysOfCover,
            Quantity reorderPoint,
            int leadTimeDays,
            Quantity suggestedQuantity,

            @Schema(description = "What the available parts allow; 0 without a recipe")
            Quantity buildable,

            boolean hasRecipe) {}

    /** The most urgent first. */
    public List<BuildSuggestion> all(Scope scope, Level level) {
        return snapshots.read(() -> withParts(suggestions.all(ItemKind.MADE, scope, level)));
    }

    Page<BuildSuggestion> page(Scope scope, Level level, Paging paging) {
        return snapshots.read(() -> {
            Page<Suggestion> page = suggestions.toMake(scope, level, paging);
            return Page.of(withParts(page.content()), paging, page.totalElements());
        });
    }

    private List<BuildSuggestion> withParts(List<Suggestion> found) {
        Map<Long, Quantity> buildable = recipes.buildable(
                found.stream().map(each -> Ids.ITEM.parse(each.itemId())).toList());
        return found.stream()
                .map(each -> {
                    long id = Ids.ITEM.parse(each.itemId());
                    return mapper.toResponse(
                            each, buildable.getOrDefault(id, Quantity.ZERO), buildable.containsKey(id));
                })
                .toList();
    }
}
