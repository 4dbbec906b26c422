package com.smartsupplypro.making.needs;

import com.smartsupplypro.making.recipes.ItemQuantity;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/** What is to be built. */
public record BuildPlan(
        @NotEmpty(message = "{validation.list.empty}")
        @Size(max = ItemQuantity.MOST_LINES, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid ItemQuantity> lines) {}
