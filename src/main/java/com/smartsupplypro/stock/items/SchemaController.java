package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.fields.FieldSchemas;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.supplier.SupplierRequest;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.web.schema.Keywords;
import com.smartsupplypro.web.schema.RequestSchemas;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/schemas")
@RequiredArgsConstructor
@Tag(name = "Own fields")
class SchemaController {
    private final FieldSchemas fields;
    private final RequestSchemas schemas;

    @GetMapping("/item")
    @Operation(summary = "The rules for a new item as JSON Schema, with this store's own fields")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(type = "object", implementation = Map.class)))
    ObjectNode getItemSchema() {
        ObjectNode schema = fields.of(ItemRequest.class, FieldOwner.ITEM);
        IntStream.range(0, Quantity.DECIMALS)
                .forEach(decimals -> limitQuantities(
                        decimals, schema.withArrayProperty("allOf").addObject()));
        return schema;
    }

    @GetMapping("/supplier")
    @Operation(summary = "The rules for a new supplier as JSON Schema, with this store's own fields")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(type = "object", implementation = Map.class)))
    ObjectNode getSupplierSchema() {
        return fields.of(SupplierRequest.class, FieldOwner.SUPPLIER);
    }

    /** A new item's quantities have no more decimals than it says, and none if it says nothing. */
    private void limitQuantities(int decimals, ObjectNode rule) {
        ObjectNode condition = rule.putObject("if");
        ArrayNode values = condition
                .putObject("properties")
                .putObject("decimals")
                .putArray("enum")
                .add(decimals);
        if (decimals == 0) {
            values.addNull();
        } else {
            condition.putArray("required").add("decimals");
        }
        ObjectNode step = schemas.ofKeywords(
                new Keywords().add("multipleOf", Quantity.step(decimals).toDecimal(), Quantity.expected(decimals)));
        ObjectNode quantities = rule.putObject("then").putObject("properties");
        RecordType.of(ItemRequest.class).fields().stream()
                .filter(field -> field.getType() == Quantity.class)
                .forEach(field -> quantities.set(field.getName(), step));
        quantities.putObject("codes").putObject("items").putObject("properties").set("quantity", step);
    }
}
