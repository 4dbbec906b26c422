package com.smartsupplypro.purchasing.invoices;

import com.smartsupplypro.web.TakesFile;
import com.smartsupplypro.web.Uploads;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Month end")
class InvoiceController {
    private final InvoiceService invoices;
    private final Uploads uploads;

    @PostMapping("/api/bills/read")
    @TakesFile
    @Operation(summary = "Reads an electronic invoice in UBL or CII, alone or inside a PDF. Stores nothing.")
    InvoiceResponse readInvoice(Locale language, HttpServletRequest request) throws IOException {
        return uploads.withFileOf(request, file -> invoices.recognise(InvoiceReader.read(file), language));
    }
}
