package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.purchasing.orders.OrderQueries;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.web.AnswersPdf;
import com.smartsupplypro.web.Downloads;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/purchase-orders/{id}")
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class DocumentController {
    private final OrderQueries orders;
    private final Letters letters;
    private final OrderDispatcher dispatch;
    private final Snapshots snapshots;
    private final Downloads downloads;
    private final Catalog catalog;

    @GetMapping("/document")
    @Operation(summary = "The order as a PDF, in the request's language")
    @AnswersPdf
    void getOrderDocument(@PathVariable String id, Locale locale, HttpServletResponse response) throws IOException {
        Letter letter = snapshots.read(() -> letters.of(orders.get(id)));
        downloads.sendFile(
                response,
                MediaType.APPLICATION_PDF_VALUE,
                letter.fileName(),
                out -> out.write(new OrderDocument(letter, new Wording(catalog, locale)).toPdf()));
    }

    @PostMapping("/send")
    @Operation(summary = "Mails the PDF to the supplier, and places a draft")
    ResponseEntity<OrderResponse> sendOrder(
            @PathVariable String id,
            @Valid @RequestBody(required = false) @Nullable SendRequest request,
            Locale locale,
            ExpectedVersion expected,
            Write write) {
        SendRequest wanted = Objects.requireNonNullElse(request, SendRequest.PLAIN);
        return dispatch.send(
                id,
                wanted,
                new Wording(catalog, wanted.language() == null ? locale : Locale.forLanguageTag(wanted.language())),
                expected,
                write);
    }
}
