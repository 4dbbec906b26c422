package com.smartsupplypro.making.builds;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.making.recipes.Formula;
import com.smartsupplypro.making.recipes.Recipes;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Whether a request fits its items, which are locked. What their stock allows is the ledger's to say. */
@Component
@RequiredArgsConstructor
class BuildValidator {
    private final Recipes recipes;
    private final ItemLocks locks;

    StockLine.Build checked(BuildRequest request, LockedItems items) {
        List<StockLine.Build.Part> outputs = partsOf("outputs", request.outputs(), items);
        if (request.inputs() == null) {
            return byRecipe(request, outputs.get(0));
        }
        Set<Item> made = outputs.stream().map(StockLine.Build.Part::item).collect(Collectors.toSet());
        Elements.forEach("inputs", request.inputs(), line -> {
            if (made.contains(items.get(line))) {
                throw InvalidRequestException.inField(
                        LockedItems.fieldOf(line),
                        Message.of("making.build.both.sides", items.get(line).getName()));
            }
        });
        return lineOf(request, partsOf("inputs", request.inputs(), items), outputs, Balance.NO_VALUE);
    }

    /** It locks the parts. A shortage of one blames the output's quantity. */
    private StockLine.Build byRecipe(BuildRequest request, StockLine.Build.Part output) {
        Formula formula = recipes.of(output.item().getId())
                .orElseThrow(() -> new BusinessStateException(
                                "making.build.no.recipe", output.item().getName())
                        .blaming("inputs", null));
        Map<Long, Item> locked = locks.lockFurther(formula.partIds());
        List<StockLine.Build.Part> inputs = new ArrayList<>();
        Elements.at(
                "outputs[0].quantity",
                () -> formula.parts().forEach(part -> {
                    Item item = Objects.requireNonNull(locked.get(part.itemId()));
                    inputs.add(new StockLine.Build.Part(
                            item,
                            item.needed(part.quantity(), output.quantity(), formula.yield()),
                            null,
                            Placement.NONE,
                            output.blame()));
                }));
        return lineOf(request, inputs, List.of(output), formula.extraCostOf(output.quantity()));
    }

    private static StockLine.Build lineOf(
            BuildRequest request,
            List<StockLine.Build.Part> inputs,
            List<StockLine.Build.Part> outputs,
            BigDecimal usualExtraCost) {
        BigDecimal extraCost = Amounts.tidy(Objects.requireNonNullElse(request.extraCost(), usualExtraCost));
        Amounts.checkLimit("extraCost", extraCost);
        return new StockLine.Build(
                inputs, outputs, extraCost, request.occurredAt(), request.reference(), request.note());
    }

    private static List<StockLine.Build.Part> partsOf(String list, List<? extends BuildLine> lines, LockedItems items) {
        List<StockLine.Build.Part> parts = new ArrayList<>();
        Elements.forEachWithPath(list, lines, (line, path) -> {
            Item item = items.get(line, "quantity", line.quantity());
            try {
                item.refuseIfKit();
            } catch (BusinessStateException e) {
                throw e.blaming(LockedItems.fieldOf(line), null);
            }
            parts.add(new StockLine.Build.Part(
                    item,
                    line.quantity(),
                    line.share(),
                    line.placement(),
                    new ElementBlame(path, "quantity", "occurredAt")));
        });
        return parts;
    }
}
