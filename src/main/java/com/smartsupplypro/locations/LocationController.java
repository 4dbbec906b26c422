package com.smartsupplypro.locations;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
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
@RequestMapping(LocationController.PATH)
@RequiredArgsConstructor
@Tag(name = "Places")
class LocationController {
    static final String PATH = "/api/locations";

    private final LocationService locations;

    record LocationFilter(
            @Schema(description = "To name those that the history mentions") @Nullable
            Boolean withDeleted) {}

    @GetMapping
    @Operation(summary = "The whole tree, each location after its parent")
    List<LocationResponse> listLocations(@ParameterObject LocationFilter filter) {
        return Boolean.TRUE.equals(filter.withDeleted()) ? locations.listWithDeleted() : locations.list();
    }

    @GetMapping("/{id}")
    LocationResponse getLocation(@PathVariable String id) {
        return locations.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<LocationResponse> createLocation(
            @Validated(OnCreate.class) @RequestBody LocationRequest request, Write write) {
        return write.create(() -> locations.create(request), PATH);
    }

    @PutMapping("/{id}")
    @Operation(summary = "Changes the fields that the body names. A new parent takes all below it along.")
    ResponseEntity<LocationResponse> updateLocation(
            @PathVariable String id,
            @Valid @RequestBody LocationRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> locations.update(id, request, named, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteLocation(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> locations.delete(id, expected));
    }
}
