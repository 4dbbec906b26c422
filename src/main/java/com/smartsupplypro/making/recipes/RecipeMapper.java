package com.smartsupplypro.making.recipes;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface RecipeMapper {
    @Mapping(target = "parts", source = "lines")
    Formula toFormula(Recipe recipe);

    @Mapping(target = "itemId", expression = "java(Ids.ITEM.format(item.id()))")
    @Mapping(target = "cost", expression = "java(quantity.at(unitCost))")
    RecipeResponse.RecipePart toPart(PartStock item, Quantity quantity, boolean hasRecipe, BigDecimal unitCost);
}
