package com.smartsupplypro.making.recipes;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/inventory/{id}")
@RequiredArgsConstructor
@Tag(name = "Making")
class RecipeController {
    private final RecipeService recipes;
    private final RecipeQueries queries;
    private final Snapshots snapshots;

    @GetMapping("/recipe")
    @Operation(summary = "What the item is made of, what that costs, and how many can be built")
    RecipeResponse getRecipe(@PathVariable String id) {
        return snapshots.read(() -> queries.get(id));
    }

    @PutMapping("/recipe")
    @Operation(summary = "Takes the place of the item's whole recipe. No build changes.")
    ResponseEntity<RecipeResponse> putRecipe(
            @PathVariable String id, @Valid @RequestBody RecipeRequest request, ExpectedVersion expected, Write write) {
        return write.update(() -> recipes.put(id, request, expected));
    }

    @DeleteMapping("/recipe")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteRecipe(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> recipes.delete(id, expected));
    }

    @GetMapping("/used-in")
    @Operation(summary = "The products whose recipes have the item as a line")
    Page<RecipeQueries.PartUse> listUses(@PathVariable String id, @ParameterObject Paging paging) {
        return queries.usedIn(id, paging);
    }
}
