package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongConsumer;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class RecipeValidator implements ItemUsageCheck {
    private final RecipeRows rows;
    private final ItemDirectory directory;

    /** The product and the parts are locked. */
    Formula checked(Item product, RecipeRequest request, LockedItems items) {
        product.checkDecimals("yield", request.yield());
        Map<Long, ItemRecipes.Part> parts = new LinkedHashMap<>();
        Elements.forEach("lines", request.lines(), line -> {
            Item part = items.get(line, "quantity", line.quantity());
            if (part.getId() == product.getId()) {
                throw loop(List.of(part.getId(), part.getId())).blaming(LockedItems.fieldOf(line), null);
            } else if (part.isKit()) {
                throw new BusinessStateException("making.recipe.part.kit", part.getName())
                        .blaming(LockedItems.fieldOf(line), null);
            } else if (parts.put(part.getId(), new ItemRecipes.Part(part.getId(), line.quantity())) != null) {
                throw InvalidRequestException.inField(
                        LockedItems.fieldOf(line), Message.of("validation.item.repeated"));
            }
        });
        Formula formula = new Formula(
                Objects.requireNonNullElse(request.yield(), Formula.ONE),
                Amounts.tidy(Objects.requireNonNullElse(request.extraCost(), Balance.NO_VALUE)),
                List.copyOf(parts.values()));
        if (product.isKit() && !formula.isPlain()) {
            throw InvalidRequestException.inField(
                    formula.yield().equals(Formula.ONE) ? "extraCost" : "yield", Message.of("making.recipe.kit.plain"));
        }
        return formula;
    }

    /** For recipes that have been written under the recipes' lock. What it gives refuses one that closes a loop, or makes too many levels. */
    LongConsumer structureOf(Collection<Long> productIds) {
        Map<Long, Formula> formulas = rows.below(productIds);
        Map<Long, List<Long>> products = rows.above(productIds);
        Function<Long, List<Long>> partsOf =
                id -> formulas.containsKey(id) ? formulas.get(id).partIds() : List.of();
        Levels below = new Levels(partsOf);
        Levels above = new Levels(id -> products.getOrDefault(id, List.of()));
        return productId -> {
            if (below.from(productId) + above.from(productId) > Levels.MOST) {
                List<Long> down = below.getPath();
                if (down.size() > 1 && down.get(down.size() - 1) == productId) {
                    throw loop(down)
                            .blaming("lines[" + partsOf.apply(productId).indexOf(down.get(1)) + "].itemId", null);
                }
                // Another recipe of the same file is to blame for a loop that this one is not in.
                if (!endsInLoop(down) && !endsInLoop(above.getPath())) {
                    throw InvalidRequestException.inField(
                            "lines", Message.of("error.limit.recipe.levels", Levels.MOST));
                }
            }
        };
    }

    @Override
    public void checkItemDeletion(long itemId) {
        refuseIfPart(itemId, "making.part.delete");
    }

    @Override
    public void checkBecomingKit(long itemId) {
        refuseIfPart(itemId, "making.part.kit");
        if (!rows.of(List.of(itemId)).values().stream().allMatch(Formula::isPlain)) {
            throw new BusinessStateException("making.recipe.kit.stored");
        }
    }

    @Override
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return rows.hasFinerQuantity(itemId, step);
    }

    private void refuseIfPart(long itemId, String key) {
        List<Long> products = rows.productsOf(itemId);
        if (!products.isEmpty()) {
            throw new BusinessStateException(
                    key, Listing.of(namesOf(products.stream().sorted().limit(5).toList())));
        }
    }

    private static boolean endsInLoop(List<Long> path) {
        return new HashSet<>(path).size() < path.size();
    }

    private BusinessStateException loop(List<Long> path) {
        return new BusinessStateException("making.recipe.loop", new Listing(namesOf(path), " → "));
    }

    private List<String> namesOf(List<Long> ids) {
        Map<Long, ItemDirectory.Label> labels = directory.labelsOf(ids);
        return ids.stream()
                .map(id -> Objects.requireNonNull(labels.get(id)).name())
                .toList();
    }
}
