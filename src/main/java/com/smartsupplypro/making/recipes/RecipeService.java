package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.error.NotFoundException;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class RecipeService {
    private final RecipeBatches batches;
    private final RecipeValidator validator;
    private final RecipeQueries queries;
    private final ItemLocks items;

    public RecipeResponse put(String id, @Valid RecipeRequest request, ExpectedVersion expected) {
        batches.awaitTurn();
        RecipeBatches.RecipeBatch batch = batches.open(Map.of(Ids.ITEM.parse(id), request));
        Item product = batch.product(id);
        batch.put(product, request, expected);
        batch.flush();
        validator.structureOf(List.of(product.getId())).accept(product.getId());
        return queries.get(id);
    }

    void delete(String id, ExpectedVersion expected) {
        Item product = items.lockForBooking(Ids.ITEM.parse(id)).orElseThrow(() -> Ids.ITEM.notFound(id));
        if (!batches.delete(product, expected)) {
            throw new NotFoundException("error.not.found.recipe", product.getName());
        }
    }
}
