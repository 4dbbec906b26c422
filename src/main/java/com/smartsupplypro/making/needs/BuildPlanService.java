package com.smartsupplypro.making.needs;

import com.smartsupplypro.making.recipes.RecipeTree;
import com.smartsupplypro.making.recipes.Recipes;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.reordering.ReorderService;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Snapshots;
import jakarta.validation.Valid;
import java.util.List;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@RequiredArgsConstructor
public class BuildPlanService {
    private final BuildPlanValidator validator;
    private final Recipes recipes;
    private final ReorderService reordering;
    private final Snapshots snapshots;

    public BuildNeeds needsOf(@Valid BuildPlan plan) {
        return snapshots.read(() -> workOut(plan));
    }

    /** Drafts count as on order, so a second call finds nothing missing. */
    @Transactional
    public List<OrderResponse> draftOrders(@Valid BuildPlan plan) {
        return reordering.draftMissing(() -> workOut(plan).buy().stream()
                .collect(Collectors.toMap(line -> Ids.ITEM.parse(line.itemId()), BuildNeeds.MissingItem::quantity)));
    }

    private BuildNeeds workOut(BuildPlan plan) {
        List<Long> ids = validator.checkedItems(plan);
        RecipeTree tree = recipes.below(ids);
        return BuildNeeds.of(validator.checkedQuantities(plan, ids, tree), tree);
    }
}
