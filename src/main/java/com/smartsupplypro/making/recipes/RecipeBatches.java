package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.ExpectedVersion;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes recipes, one for the API or thousands for an import, with the same rules and few queries. */
@Component
@RequiredArgsConstructor
@Transactional(propagation = Propagation.MANDATORY)
public class RecipeBatches implements ItemMerging, ItemUsageCheck {
    private final RecipeRepository recipes;
    private final RecipeRows rows;
    private final RecipeValidator validator;
    private final RecipeMapper mapper;
    private final StoreLocks storeLocks;
    private final ItemLocks locks;
    private final RecipeEvents events;

    /** One writer at a time, or two could close a loop between them. It comes before the locks of items. */
    public void awaitTurn() {
        storeLocks.acquire(StoreLocks.Name.RECIPES);
    }

    /** Locks the products and their parts. */
    public RecipeBatch open(Map<Long, RecipeRequest> byProduct) {
        LockedItems items = locks.lockNamed(
                byProduct.values().stream()
                        .flatMap(request -> request.lines().stream())
                        .toList(),
                byProduct.keySet());
        return new RecipeBatch(items, load(byProduct.keySet()));
    }

    /** Once all are written. What it gives refuses a product whose recipe closes a loop, or makes too many levels. */
    public LongConsumer structureOf(Collection<Long> productIds) {
        recipes.flush();
        return validator.structureOf(productIds);
    }

    @Override
    public void merge(Item duplicate, Item survivor) {
        List<Long> products = rows.productsOf(duplicate.getId());
        Map<Long, Item> locked = locks.lockFurther(products);
        load(products)
                .forEach((id, recipe) -> write(
                        Objects.requireNonNull(locked.get(id)),
                        recipe,
                        mapper.toFormula(recipe).merging(duplicate.getId(), survivor)));
        Map<Long, Recipe> own = load(List.of(duplicate.getId(), survivor.getId()));
        if (own.containsKey(duplicate.getId()) && !own.containsKey(survivor.getId())) {
            write(survivor, null, mapper.toFormula(own.get(duplicate.getId())));
        }
        delete(duplicate, ExpectedVersion.ANY);
        structureOf(List.of(survivor.getId())).accept(survivor.getId());
    }

    @Override
    public void itemDeleted(Item item) {
        delete(item, ExpectedVersion.ANY);
    }

    /** Tells whether the locked item had one. */
    boolean delete(Item product, ExpectedVersion expected) {
        Recipe recipe = load(List.of(product.getId())).get(product.getId());
        if (recipe != null) {
            expected.check(Objects.requireNonNull(recipe.getVersion()));
            events.changed(product, mapper.toFormula(recipe), null, id -> Optional.empty());
            recipes.delete(recipe);
        }
        return recipe != null;
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class RecipeBatch {
        private final LockedItems items;
        private final Map<Long, Recipe> stored;

        public Item product(String id) {
            return items.find(Ids.ITEM.parse(id)).orElseThrow(() -> Ids.ITEM.notFound(id));
        }

        public Optional<Formula> find(Item product) {
            return Optional.ofNullable(stored.get(product.getId())).map(mapper::toFormula);
        }

        /** Takes the place of the product's whole recipe. Empty for a new one. */
        public Optional<Changes> put(Item product, RecipeRequest request, ExpectedVersion expected) {
            Recipe recipe = stored.get(product.getId());
            if (recipe != null) {
                expected.check(Objects.requireNonNull(recipe.getVersion()), request.version(), Recipe.class);
            }
            Changes changes = write(product, recipe, validator.checked(product, request, items), items::find);
            return recipe == null ? Optional.empty() : Optional.of(changes);
        }

        public void flush() {
            recipes.flush();
        }
    }

    private void write(Item product, @Nullable Recipe stored, Formula wanted) {
        write(product, stored, wanted, id -> Optional.empty());
    }

    private Changes write(Item product, @Nullable Recipe stored, Formula wanted, Function<Long, Optional<Item>> known) {
        Changes changes = events.changed(product, stored == null ? null : mapper.toFormula(stored), wanted, known);
        Recipe recipe = stored == null ? new Recipe(product.getId()) : stored;
        recipe.describe(wanted);
        if (stored == null) {
            recipes.save(recipe);
        }

        return changes;
    }

    private Map<Long, Recipe> load(Collection<Long> productIds) {
        return Chunks.forLookup(productIds).stream()
                .flatMap(some -> recipes.findByIdIn(some).stream())
                .collect(Collectors.toMap(Recipe::getId, recipe -> recipe));
    }
}
