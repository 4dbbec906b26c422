package com.smartsupplypro.making.needs;

import com.smartsupplypro.purchasing.reordering.Suggestion;
import com.smartsupplypro.quantity.Quantity;
import org.mapstruct.Mapper;

@Mapper
interface BuildSuggestionMapper {
    BuildSuggestions.BuildSuggestion toResponse(Suggestion suggestion, Quantity buildable, boolean hasRecipe);
}
