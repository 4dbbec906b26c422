package com.smartsupplypro.exchange.upsert;

import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Items")
class UpsertController {
    private final UpsertService service;

    @PostMapping("/api/inventory/upsert")
    @Operation(
            summary =
                    "Creates or updates items by their SKUs, all or none. An update changes the fields that it names.")
    ResponseEntity<UpsertRequest.UpsertResult> upsertItems(
            @Valid @RequestBody UpsertRequest request,
            @ParameterObject UpsertRequest.UpsertOptions options,
            NamedFields named,
            Write write) {
        return write.run(() -> ResponseEntity.ok(service.upsert(request, named, options)));
    }
}
