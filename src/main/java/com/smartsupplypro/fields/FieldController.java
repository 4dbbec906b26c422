package com.smartsupplypro.fields;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.web.Responses;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(FieldController.PATH)
@RequiredArgsConstructor
@Tag(name = "Own fields")
class FieldController {
    static final String PATH = "/api/fields";

    private final FieldService fields;

    record OfOwner(@Nullable FieldOwner on) {}

    record Discarding(
            @Schema(description = "Also deletes the values that records have of it") @Nullable
            Boolean discardValues) {}

    @GetMapping
    @Operation(summary = "The fields that this store has added to its items and suppliers")
    List<FieldResponse> listFields(@ParameterObject OfOwner filter) {
        return fields.list(filter.on());
    }

    @GetMapping("/{id}")
    ResponseEntity<FieldResponse> getField(@PathVariable String id) {
        return Responses.ok(fields.get(id));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<FieldResponse> createField(
            @Validated(OnCreate.class) @RequestBody FieldRequest request, Write write) {
        return write.create(() -> fields.create(request), PATH);
    }

    @PutMapping("/{id}")
    @Operation(summary = "Changes a field's label or rules, unless stored values break them")
    ResponseEntity<FieldResponse> updateField(
            @PathVariable String id,
            @Valid @RequestBody FieldRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> fields.update(id, request, named, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteField(
            @PathVariable String id, @ParameterObject Discarding discarding, ExpectedVersion expected, Write write) {
        return write.delete(() -> fields.delete(id, Boolean.TRUE.equals(discarding.discardValues()), expected));
    }
}
