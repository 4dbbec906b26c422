package com.smartsupplypro.selling.documents;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.AnswersPdf;
import com.smartsupplypro.web.Downloads;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotEmpty;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Selling")
class ShippingController {
    private final PickLists pickLists;
    private final DeliveryNotes notes;
    private final Downloads downloads;
    private final Catalog catalog;
    private final BusinessCalendar calendar;

    record OfReservations(
            @Schema(description = "Repeated, or separated by commas") @NotEmpty(message = "{validation.list.empty}")
            List<String> reservationIds) {}

    @GetMapping("/api/reservations/{id}/pick-list")
    @Operation(summary = "What is ready of one reservation, as a PDF in the order of the shelves")
    @AnswersPdf
    void getPickList(@PathVariable String id, Locale locale, HttpServletResponse response) throws IOException {
        send(pickLists.of(List.of(id)), "pick-list-" + id, locale, response);
    }

    @GetMapping("/api/pick-list")
    @Operation(summary = "One walk along the shelves for up to 100 reservations")
    @AnswersPdf
    void getCombinedPickList(@ParameterObject OfReservations wanted, Locale locale, HttpServletResponse response)
            throws IOException {
        send(pickLists.of(wanted.reservationIds()), "pick-list-" + calendar.today(), locale, response);
    }

    @GetMapping("/api/reservations/{id}/deliveries/{deliveryId}/document")
    @Operation(summary = "The delivery note of one fulfilment, with lots and serial numbers and without prices")
    @AnswersPdf
    void getDeliveryNote(
            @PathVariable String id, @PathVariable String deliveryId, Locale locale, HttpServletResponse response)
            throws IOException {
        DeliveryNote note = notes.of(id, deliveryId, new Wording(catalog, locale));
        downloads.sendFile(
                response,
                MediaType.APPLICATION_PDF_VALUE,
                "delivery-note-" + deliveryId + ".pdf",
                out -> out.write(note.toPdf()));
    }

    private void send(PickList list, String name, Locale locale, HttpServletResponse response) throws IOException {
        PickListDocument document = new PickListDocument(list, calendar.today(), new Wording(catalog, locale));
        downloads.sendFile(
                response, MediaType.APPLICATION_PDF_VALUE, name + ".pdf", out -> out.write(document.toPdf()));
    }
}
