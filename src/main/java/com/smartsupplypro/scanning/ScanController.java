package com.smartsupplypro.scanning;

import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.AnswersPdf;
import com.smartsupplypro.web.Downloads;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Scanning")
class ScanController {
    private final Scans scans;
    private final Labels labels;
    private final TestSheet testSheet;
    private final Downloads downloads;

    record ScanQuery(
            @Schema(description = "As the scanner sends it")
            @NotNull
            @Size(max = Text.LONG, message = "{error.limit.text}")
            String code) {}

    @GetMapping("/api/scan")
    @Operation(summary = "The records that a code stands for")
    Scans.ScanResult scan(@ParameterObject ScanQuery query, Locale locale) {
        return scans.find(query.code(), locale);
    }

    @GetMapping("/api/scan/test-sheet")
    @Operation(summary = "The codes of the console's scanner test, as a PDF")
    @AnswersPdf
    void getTestSheet(Locale locale, HttpServletResponse response) throws IOException {
        downloads.sendFile(
                response,
                MediaType.APPLICATION_PDF_VALUE,
                "scanner-test.pdf",
                out -> out.write(testSheet.toPdf(locale)));
    }

    @GetMapping("/api/labels")
    @Operation(summary = "Labels of items, locations or lots, as a PDF")
    @AnswersPdf
    void getLabels(@ParameterObject LabelRequest request, Locale locale, HttpServletResponse response)
            throws IOException {
        List<Label> wanted = labels.of(request, locale);
        downloads.sendFile(
                response,
                MediaType.APPLICATION_PDF_VALUE,
                "labels.pdf",
                out -> out.write(LabelSheets.toPdf(wanted, request)));
    }
}
