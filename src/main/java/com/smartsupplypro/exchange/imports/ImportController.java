package com.smartsupplypro.exchange.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.error.JsonLines;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.StoreLocks;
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
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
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

    // One file at a time is held in memory.
    private final ReentrantLock turn = new ReentrantLock(true);

    ImportController(
            SupplierImporter suppliers,
            ItemImporter items,
            MovementImporter movements,
            StoreLocks locks,
            JsonMapper json) {
        importers = Map.of("suppliers", suppliers, "items", items, "movements", movements);
        this.locks = locks;
        this.json = json;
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
            HttpServletResponse response) {
        Importer importer = Objects.requireNonNull(importers.get(kind));
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        boolean streams = JsonLines.beginIfAccepted(request, response);
        ResponseEntity<ImportJob.ImportResult> answer = inTurn(() -> {
            byte[] file = Upload.of(request);
            ImportJob job = new ImportJob(Table.find(file, importer.columns(), reading), reading, choices, progress -> {
                if (streams) {
                    writeLine(progress, response);
                }
            });
            Runnable storing = importer.read(job);
            return write.ofUpload(Digests.sha256(file)).run(() -> {
                locks.acquire(StoreLocks.Name.IMPORTS);
                storing.run();
                return ResponseEntity.ok(job.finish());
            });
        });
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
            HttpServletRequest request) {
        List<Column> known = Objects.requireNonNull(importers.get(kind)).columns();
        return inTurn(() -> ImportPreview.of(Table.find(Upload.of(request), known, reading), known));
    }

    private <T> T inTurn(Supplier<T> work) {
        turn.lock();
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    // A client that has left makes this fail, and the import is rolled back.
    private void writeLine(@Nullable Object value, HttpServletResponse response) {
        try {
            response.getOutputStream().write((json.writeValueAsString(value) + "\n").getBytes(UTF_8));
            response.flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
