package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.movements.QuantityChange;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.Downloads;
import com.smartsupplypro.web.MergeRequest;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ItemController.PATH)
@RequiredArgsConstructor
@Tag(name = "Items")
class ItemController {
    static final String PATH = "/api/inventory";

    private final ItemService items;
    private final BulkChangeService bulk;
    private final ItemMergeService merges;
    private final ItemQueries queries;
    private final Downloads downloads;

    record PriceChange(@NotNull @Money BigDecimal price) {}

    record NameChange(
            @NotNull @Text(message = "{inventory.item.name.too.long}")
            String name) {}

    @GetMapping
    @ApiResponse(
            responseCode = "200",
            description = "All items by name",
            content = @Content(array = @ArraySchema(schema = @Schema(implementation = ItemResponse.class))))
    void listItems(@ParameterObject ItemFilter filter, HttpServletResponse response) throws IOException {
        downloads.<ItemResponse>sendJsonArray(response, row -> queries.forEach(filter, row));
    }

    @GetMapping("/categories")
    @Operation(summary = "The categories in use, at most 1000")
    List<String> listCategories() {
        return queries.categories();
    }

    @GetMapping("/count")
    long countItems() {
        return queries.count();
    }

    @GetMapping("/search")
    @Operation(summary = "A page of items. field.KEY= asks for a value of an own field.")
    Page<ItemResponse> searchItems(@ParameterObject ItemFilter filter, @ParameterObject Paging paging) {
        return queries.search(filter, paging);
    }

    @GetMapping("/{id}")
    ItemResponse getItem(@PathVariable String id) {
        return queries.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ItemResponse> createItem(@Validated(OnCreate.class) @RequestBody ItemRequest request, Write write) {
        return write.create(() -> items.create(request), PATH);
    }

    @PutMapping("/{id}")
    @Operation(summary = "Changes the fields that the body names, and books a new price or quantity")
    ResponseEntity<ItemResponse> updateItem(
            @PathVariable String id,
            @Valid @RequestBody ItemRequest request,
            @ParameterObject Permissions permissions,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> items.update(id, request, named, expected, permissions));
    }

    @PatchMapping
    @Operation(summary = "Gives many items the same optional fields, all or none")
    ResponseEntity<BulkChange.BulkResult> changeItems(
            @Valid @RequestBody BulkChange change, @ParameterObject Revalue revalue, NamedFields named, Write write) {
        return write.run(() ->
                ResponseEntity.ok(bulk.apply(change, named.within("set"), new Permissions(revalue.revalue(), false))));
    }

    @PatchMapping("/{id}/quantity")
    ResponseEntity<ItemResponse> changeQuantity(
            @PathVariable String id, @ParameterObject QuantityChange change, ExpectedVersion expected, Write write) {
        return write.update(() -> items.move(id, change, expected));
    }

    @PatchMapping("/{id}/price")
    ResponseEntity<ItemResponse> changePrice(
            @PathVariable String id, @ParameterObject PriceChange change, ExpectedVersion expected, Write write) {
        return write.update(() -> items.change(id, "price", change.price(), expected));
    }

    @PatchMapping("/{id}/name")
    ResponseEntity<ItemResponse> changeName(
            @PathVariable String id, @ParameterObject NameChange change, ExpectedVersion expected, Write write) {
        return write.update(() -> items.change(id, "name", change.name(), expected));
    }

    @PostMapping("/{id}/merge")
    @Operation(summary = "Folds a duplicate into this item, with its stock and all that refers to it")
    ResponseEntity<ItemResponse> mergeItem(
            @PathVariable String id, @Valid @RequestBody MergeRequest request, ExpectedVersion expected, Write write) {
        return write.update(() -> merges.merge(id, request, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteItem(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> items.delete(id, expected));
    }
}
