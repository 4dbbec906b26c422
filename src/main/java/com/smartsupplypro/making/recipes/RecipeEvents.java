package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
@Publishes({"recipe.created", "recipe.updated", "recipe.deleted"})
class RecipeEvents {
    private final ItemDirectory directory;
    private final Events events;

    private record Facts(Quantity yield, BigDecimal extraCost, List<Line> lines) {}

    private record Line(String itemId, String itemName, Quantity quantity) {}

    /** Null stands for no recipe. Only the names of parts that are not {@code known} take a query. */
    Changes changed(
            Item product, @Nullable Formula before, @Nullable Formula after, Function<Long, Optional<Item>> known) {
        Changes changes = Changes.between(
                before == null ? null : factsOf(before, known), after == null ? null : factsOf(after, known));
        events.changed(
                before == null ? "recipe.created" : after == null ? "recipe.deleted" : "recipe.updated",
                Ids.ITEM.format(product.getId()),
                product.getName(),
                changes);
        return changes;
    }

    private Facts factsOf(Formula formula, Function<Long, Optional<Item>> known) {
        Map<Long, ItemDirectory.Label> labels = directory.labelsOf(formula.partIds().stream()
                .filter(id -> known.apply(id).isEmpty())
                .toList());
        return new Facts(
                formula.yield(),
                formula.extraCost(),
                formula.parts().stream()
                        .map(part -> new Line(
                                Ids.ITEM.format(part.itemId()),
                                known.apply(part.itemId())
                                        .map(Item::getName)
                                        .orElseGet(() -> Objects.requireNonNull(labels.get(part.itemId()))
                                                .name()),
                                part.quantity()))
                        .toList());
    }
}
