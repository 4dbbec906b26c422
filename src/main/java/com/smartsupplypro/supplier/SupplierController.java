package com.smartsupplypro.supplier;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.MergeRequest;
import com.smartsupplypro.web.Responses;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.MissingServletRequestParameterException;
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
@RequestMapping(SupplierController.PATH)
@RequiredArgsConstructor
@Tag(name = "Suppliers")
class SupplierController {
    static final String PATH = "/api/suppliers";

    private final SupplierService suppliers;

    record NameSearch(
            @Schema(description = "Required, unless field.KEY is given") @Text @Nullable
            String name) {}

    @GetMapping
    List<SupplierResponse> listSuppliers(@ParameterObject SupplierFilter filter) {
        return suppliers.search("", filter);
    }

    @GetMapping("/count")
    long countSuppliers() {
        return suppliers.count();
    }

    @GetMapping("/search")
    @Operation(summary = "The suppliers with this part of a name. field.KEY= asks for a value of an own field.")
    List<SupplierResponse> searchSuppliers(@ParameterObject NameSearch search, @ParameterObject SupplierFilter filter)
            throws MissingServletRequestParameterException {
        if (search.name() == null && filter.field().isEmpty()) {
            throw new MissingServletRequestParameterException("name", "String");
        }
        return suppliers.search(Objects.toString(search.name(), ""), filter);
    }

    @GetMapping("/{id}")
    ResponseEntity<SupplierResponse> getSupplier(@PathVariable String id) {
        return Responses.ok(suppliers.get(id));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<SupplierResponse> createSupplier(
            @Validated(OnCreate.class) @RequestBody SupplierRequest request, Write write) {
        return write.create(() -> suppliers.create(request), PATH);
    }

    @PutMapping("/{id}")
    @Operation(summary = "Changes the fields that the body names; null clears one")
    ResponseEntity<SupplierResponse> updateSupplier(
            @PathVariable String id,
            @Valid @RequestBody SupplierRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> suppliers.update(id, request, named, expected));
    }

    @PostMapping("/{id}/merge")
    @Operation(summary = "Folds a duplicate into this supplier, with its items, offers and orders")
    ResponseEntity<SupplierResponse> mergeSupplier(
            @PathVariable String id, @Valid @RequestBody MergeRequest request, ExpectedVersion expected, Write write) {
        return write.update(() -> suppliers.merge(id, request, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteSupplier(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> suppliers.delete(id, expected));
    }
}
