package com.smartsupplypro.exchange.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.error.JsonLines;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/imports/{kind:suppliers|items|movements}")
@Tag(name = "Import and export")
class ImportController {
    private final Map<String, Importer> importers;
    private final StoreLocks locks;
    private final JsonMapper json;

    private final Uploads uploads;

    ImportController(
            SupplierImporter suppliers,
            ItemImporter items,
            MovementImporter movements,
            StoreLocks locks,
            JsonMapper json,
            Uploads uploads) {
        importers = Map.of("suppliers", suppliers, "items", items, "movements", movements);
        this.locks = locks;
        this.json = json;
        this.uploads = uploads;
    }

    @PostMapping(produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE})
    @Operation(summary = "Imports all rows of a CSV, TSV or XLSX file, or none. As NDJSON, progress lines come first.")
    @RequestBody(
            description = "The file, raw or as the multipart field 'file'",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = ImportJob.ImportResult.class)))
    void importFile(
            @PathVariable @Schema(allowableValues = {"suppliers", "items", "movements"}) String kind,
            @ParameterObject ReadOptions reading,
            @ParameterObject ImportJob.Choices choices,
            Write write,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Importer importer = Objects.requireNonNull(importers.get(kind));
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        boolean streams = JsonLines.beginIfAccepted(request, response);
        ResponseEntity<ImportJob.ImportResult> answer;
        try (ProgressLines lines = new ProgressLines(progress -> writeLine(progress, response))) {
            answer = uploads.withFileOf(request, file -> {
                ImportJob job = new ImportJob(
                        Table.find(file, importer.columns(), reading),
                        reading,
                        choices,
                        streams ? lines::report : progress -> {});
                Runnable storing = importer.read(job);
                return write.ofUpload(Digests.sha256(file)).run(() -> {
                    locks.acquire(StoreLocks.Name.IMPORTS);
                    storing.run();
                    return ResponseEntity.ok(job.finish());
                });
            });
        }
        answer.getHeaders().forEach((name, values) -> response.setHeader(name, values.get(0)));
        writeLine(answer.getBody(), response);
    }

    @PostMapping("/preview")
    @Operation(summary = "Shows how the columns would be understood, without checking or storing a row")
    @RequestBody(
            description = "As for the import",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    ImportPreview previewFile(
            @PathVariable @Schema(allowableValues = {"suppliers", "items", "movements"}) String kind,
            @ParameterObject ReadOptions reading,
            HttpServletRequest request)
            throws IOException {
        List<Column> known = Objects.requireNonNull(importers.get(kind)).columns();
        return uploads.withFileOf(request, file -> ImportPreview.of(Table.find(file, known, reading), known));
    }

    private void writeLine(@Nullable Object value, HttpServletResponse response) {
        try {
            response.getOutputStream().write((json.writeValueAsString(value) + "\n").getBytes(UTF_8));
            response.flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
