package com.smartsupplypro.locations.lots;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/lots")
@RequiredArgsConstructor
@Tag(name = "Places")
class LotController {
    private final LotService lots;
    private final LotQueries queries;
    private final Traces traces;
    private final Recipients recipients;
    private final LotFamilies families;
    private final Snapshots snapshots;

    record LotReach(
            @Schema(description = "With all lots that were made from it. An update passes on only blocked.") @Nullable
            Boolean descendants) {}

    @GetMapping
    Page<LotResponse> searchLots(@ParameterObject LotQueries.LotFilter filter, @ParameterObject Paging paging) {
        return queries.search(filter, paging);
    }

    @GetMapping("/{id}")
    LotResponse getLot(@PathVariable String id) {
        return queries.get(id);
    }

    @GetMapping("/{id}/trace")
    @Operation(summary = "Every entry and transfer of the lot, oldest first")
    Page<Traces.TraceRow> traceLot(@PathVariable String id, @ParameterObject Paging paging) {
        return traces.of(Ids.LOT.parse(queries.get(id).id()), paging);
    }

    @GetMapping("/{id}/recipients")
    @Operation(summary = "The sales and uses of the lot, oldest first: who got it, for a recall")
    Page<Recipients.Recipient> listRecipients(
            @PathVariable String id, @ParameterObject LotReach reach, @ParameterObject Paging paging) {
        return Boolean.TRUE.equals(reach.descendants())
                ? snapshots.read(() -> recipients.page(families.descendants(queries.get(id)), paging))
                : recipients.page(queries.get(id), paging);
    }

    @GetMapping("/{id}/descendants")
    @Operation(summary = "The lots that were made from it, at any depth")
    LotFamilies.FamilyPage listDescendants(@PathVariable String id, @ParameterObject Paging paging) {
        return snapshots.read(() -> families.page(queries.get(id), true, paging));
    }

    @GetMapping("/{id}/ancestors")
    @Operation(summary = "The lots that it was made from, at any depth")
    LotFamilies.FamilyPage listAncestors(@PathVariable String id, @ParameterObject Paging paging) {
        return snapshots.read(() -> families.page(queries.get(id), false, paging));
    }

    @PutMapping("/{id}")
    @Operation(summary = "Changes the fields that the body names")
    ResponseEntity<LotResponse> updateLot(
            @PathVariable String id,
            @Valid @RequestBody LotRequest request,
            @ParameterObject LotReach reach,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> lots.update(id, request, named, expected, Boolean.TRUE.equals(reach.descendants())));
    }
}
