package com.smartsupplypro.making.builds;

import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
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
@RequestMapping(BuildController.PATH)
@RequiredArgsConstructor
@Tag(name = "Making")
class BuildController {
    static final String PATH = "/api/builds";

    private final BuildService builds;
    private final BuildQueries queries;
    private final Snapshots snapshots;

    @GetMapping
    Page<BuildResponse> searchBuilds(@ParameterObject BuildFilter filter, @ParameterObject Paging paging) {
        return snapshots.read(() -> queries.search(filter, paging));
    }

    @GetMapping("/{id}")
    BuildResponse getBuild(@PathVariable String id) {
        return snapshots.read(() -> queries.get(id));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Makes items out of others, all or nothing. A dry run shows the cost.")
    ResponseEntity<BuildResponse> bookBuild(
            @Valid @RequestBody BuildRequest request, @ParameterObject Revalue revalue, Write write) {
        return write.run(() -> {
            BuildResponse build = builds.build(request, revalue);
            return Responses.createdAt(PATH, build.id()).body(build);
        });
    }
}
