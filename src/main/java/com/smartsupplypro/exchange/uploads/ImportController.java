package com.smartsupplypro.exchange.uploads;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.JsonLines;
import com.smartsupplypro.exchange.exports.CsvRows;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.imports.ImportPreview;
import com.smartsupplypro.exchange.imports.ImportResult;
import com.smartsupplypro.exchange.imports.Imports;
import com.smartsupplypro.exchange.imports.KindGuesser;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.web.Downloads;
import com.smartsupplypro.web.Spool;
import com.smartsupplypro.web.TakesFile;
import com.smartsupplypro.web.Uploads;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.function.Uncheck;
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
@RequestMapping("/api/imports")
@RequiredArgsConstructor
@Tag(name = "Import and export")
class ImportController {
    private static final String KIND = "/{kind:suppliers|items|movements|offers|counts|locations|recipes}";

    private final Imports imports;
    private final KindGuesser kinds;
    private final Uploads uploads;
    private final Downloads downloads;
    private final Catalog catalog;
    private final JsonMapper json;

    @Target(ElementType.PARAMETER)
    @Retention(RetentionPolicy.RUNTIME)
    @Parameter(
            schema =
                    @Schema(
                            type = "string",
                            allowableValues = {
                                "suppliers",
                                "items",
                                "movements",
                                "offers",
                                "counts",
                                "locations",
                                "recipes"
                            }))
    @interface Kind {}

    @PostMapping(
            path = KIND,
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE})
    @Operation(
            summary = "Imports all rows of a text file or a workbook, or none. As NDJSON, progress lines come first.")
    @TakesFile
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = ImportResult.class)))
    void importFile(
            @PathVariable @Kind String kind,
            @ParameterObject ReadOptions reading,
            @ParameterObject ImportOptions options,
            Write write,
            Locale language,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        boolean streams = JsonLines.beginIfAccepted(request, response);
        ResponseEntity<ImportResult> answer;
        try (ProgressLines lines = new ProgressLines(progress -> writeLine(progress, response))) {
            answer = uploads.withFileOf(request, file -> {
                ImportJob job = imports.open(
                        new Imports.Upload(kind, file, reading, options),
                        streams ? lines::report : progress -> {},
                        (line, fault) -> {});
                return imports.run(
                        kind,
                        job,
                        storing -> write.ofUpload(job.fileDigest()).run(() -> {
                            storing.run();
                            return ResponseEntity.ok(ImportResult.of(job, translator(language)));
                        }));
            });
        }
        answer.getHeaders().forEach((name, values) -> response.setHeader(name, values.get(0)));
        writeLine(answer.getBody(), response);
    }

    @PostMapping(KIND + "/preview")
    @Operation(summary = "Shows how the columns would be understood, without checking or storing a row")
    @TakesFile
    ImportPreview previewFile(
            @PathVariable @Kind String kind, @ParameterObject ReadOptions reading, HttpServletRequest request)
            throws IOException {
        return uploads.withFileOf(request, file -> imports.preview(kind, file, reading));
    }

    @PostMapping(
            path = KIND + "/faults",
            produces = {"text/csv", MediaType.ALL_VALUE})
    @Operation(summary = "The file's faulty rows as CSV, each with its faults. Stores nothing.")
    @TakesFile
    void listFaultyRows(
            @PathVariable @Kind String kind,
            @ParameterObject ReadOptions reading,
            @ParameterObject ImportOptions options,
            Write write,
            Locale language,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        try (Spool csv = new Spool()) {
            uploads.withFileOf(request, file -> {
                FaultyRows rows = new FaultyRows(translator(language));
                ImportJob job =
                        imports.open(new Imports.Upload(kind, file, reading, options), progress -> {}, rows::add);
                try {
                    imports.run(
                            kind,
                            job,
                            storing -> write.ofUpload(job.fileDigest())
                                    .asDryRun()
                                    .run(() -> {
                                        storing.run();
                                        return ResponseEntity.ok().build();
                                    }));
                } catch (DomainException e) {
                    if (!job.faults().any()
                            || job.faults().hasOpenQuestions()
                            || !(e instanceof InvalidFieldsException)) {
                        throw e;
                    }
                }
                Uncheck.run(() -> rows.write(job, new CsvRows(csv.out(), language)));
                return rows;
            });
            downloads.sendFile(
                    response,
                    "text/csv;charset=UTF-8",
                    kind + "-faults.csv",
                    out -> csv.in().transferTo(out));
        }
    }

    @PostMapping("/kind")
    @Operation(summary = "Guesses what kind of list a file is")
    @TakesFile
    KindGuesser.KindGuess guessKind(@ParameterObject ReadOptions reading, HttpServletRequest request)
            throws IOException {
        return uploads.withFileOf(request, file -> kinds.guess(file, reading));
    }

    private Function<Message, String> translator(Locale language) {
        return message -> catalog.translate(message, language.getLanguage());
    }

    private void writeLine(@Nullable Object value, HttpServletResponse response) {
        try {
            response.getOutputStream().write((json.writeValueAsString(value) + "\n").getBytes(StandardCharsets.UTF_8));
            response.flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
