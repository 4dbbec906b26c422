package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.access.Role;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.web.Responses;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(RevaluationController.PATH)
@RequiredArgsConstructor
@Tag(name = "Stock")
class RevaluationController {
    static final String PATH = "/api/revaluations";

    private final RevaluationService revaluations;
    private final RevaluationQueries queries;

    @GetMapping
    Page<RevaluationResponse> searchRevaluations(
            @ParameterObject RevaluationQueries.RevaluationFilter filter, @ParameterObject Paging paging) {
        return queries.search(filter, paging);
    }

    @GetMapping("/{id}")
    RevaluationResponse getRevaluation(@PathVariable String id) {
        return queries.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Changes facts of the past and revalues all that follows them. A dry run is the preview.")
    ResponseEntity<RevaluationResponse> revalue(
            @Valid @RequestBody RevaluationRequest request, @ParameterObject Late late, Write write) {
        RevaluationService.Reach reach = CurrentUser.role() == Role.ADMIN
                ? RevaluationService.Reach.EVERYTHING
                : RevaluationService.Reach.OWN_RECENT_ENTRIES;
        return write.run(() -> {
            RevaluationResponse revaluation = revaluations.revalue(request, late, reach);
            return Responses.createdAt(PATH, revaluation.id()).body(revaluation);
        });
    }
}
