package com.smartsupplypro.exchange.upsert;

import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** An element of an upsert has an item's fields, and needs only its SKU. */
@Component
class UpsertDocumentation implements OpenApiCustomizer {
    static final String SKU_REQUIRED = "inventory.upsert.sku.required";

    @Override
    public void customise(OpenAPI api) {
        Schema<?> item = Objects.requireNonNull(api.getComponents().getSchemas().get("ItemRequest"));
        Schema<?> element = new JsonSchema()
                .types(Set.of("object"))
                .description("A new item needs all that POST /api/inventory needs.");
        item.getProperties().forEach(element::addProperty);
        Schema<?> sku = Objects.requireNonNull(
                AnnotationsUtils.clone(item.getProperties().get("sku"), true));
        sku.setTypes(Set.of("string"));
        sku.setMinLength(1);
        Map<Object, Object> messages =
                new TreeMap<>((Map<?, ?>) sku.getExtensions().get("x-messages"));
        messages.putAll(Map.of("required", SKU_REQUIRED, "minLength", SKU_REQUIRED));
        sku.addExtension("x-messages", messages);
        element.addProperty("sku", sku).addRequiredItem("sku");
        api.getComponents().addSchemas("UpsertItem", element);
        Schema<?> request =
                Objects.requireNonNull(api.getComponents().getSchemas().get("UpsertRequest"));
        Schema<?> items = Objects.requireNonNull(request.getProperties().get("items"));
        items.setItems(new JsonSchema().$ref("UpsertItem"));
    }
}
