package com.smartsupplypro.attachments;

import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.web.Downloads;
import com.smartsupplypro.web.Responses;
import com.smartsupplypro.web.TakesFile;
import com.smartsupplypro.web.Uploads;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Attachments")
class AttachmentController {
    private static final String PATH = "/api/attachments";
    private static final int MOST_BYTES = 10 << 20;

    private final AttachmentService attachments;
    private final Uploads uploads;
    private final Downloads downloads;

    record Rendition(
            @Schema(description = "A picture of at most 240 pixels a side, where there is one") @Nullable
            Boolean thumbnail) {}

    @GetMapping("/api/inventory/{id}/attachments")
    List<AttachmentResponse> listItemAttachments(@PathVariable String id) {
        return attachments.list(AttachmentOwner.ITEM, id);
    }

    @PostMapping("/api/inventory/{id}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    @TakesFile
    ResponseEntity<AttachmentResponse> attachToItem(
            @PathVariable String id, @ParameterObject FileName file, Write write, HttpServletRequest request)
            throws IOException {
        return attach(AttachmentOwner.ITEM, id, file, write, request);
    }

    @GetMapping("/api/suppliers/{id}/attachments")
    List<AttachmentResponse> listSupplierAttachments(@PathVariable String id) {
        return attachments.list(AttachmentOwner.SUPPLIER, id);
    }

    @PostMapping("/api/suppliers/{id}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    @TakesFile
    ResponseEntity<AttachmentResponse> attachToSupplier(
            @PathVariable String id, @ParameterObject FileName file, Write write, HttpServletRequest request)
            throws IOException {
        return attach(AttachmentOwner.SUPPLIER, id, file, write, request);
    }

    @GetMapping("/api/purchase-orders/{id}/attachments")
    List<AttachmentResponse> listOrderAttachments(@PathVariable String id) {
        return attachments.list(AttachmentOwner.ORDER, id);
    }

    @PostMapping("/api/purchase-orders/{id}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    @TakesFile
    ResponseEntity<AttachmentResponse> attachToOrder(
            @PathVariable String id, @ParameterObject FileName file, Write write, HttpServletRequest request)
            throws IOException {
        return attach(AttachmentOwner.ORDER, id, file, write, request);
    }

    @GetMapping("/api/bills/{id}/attachments")
    List<AttachmentResponse> listBillAttachments(@PathVariable String id) {
        return attachments.list(AttachmentOwner.BILL, id);
    }

    @PostMapping("/api/bills/{id}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    @TakesFile
    ResponseEntity<AttachmentResponse> attachToBill(
            @PathVariable String id, @ParameterObject FileName file, Write write, HttpServletRequest request)
            throws IOException {
        return attach(AttachmentOwner.BILL, id, file, write, request);
    }

    @GetMapping("/api/lots/{id}/attachments")
    List<AttachmentResponse> listLotAttachments(@PathVariable String id) {
        return attachments.list(AttachmentOwner.LOT, id);
    }

    @PostMapping("/api/lots/{id}/attachments")
    @ResponseStatus(HttpStatus.CREATED)
    @TakesFile
    ResponseEntity<AttachmentResponse> attachToLot(
            @PathVariable String id, @ParameterObject FileName file, Write write, HttpServletRequest request)
            throws IOException {
        return attach(AttachmentOwner.LOT, id, file, write, request);
    }

    @GetMapping(
            path = PATH + "/{id}",
            produces = {MediaType.APPLICATION_OCTET_STREAM_VALUE, MediaType.ALL_VALUE})
    @Operation(summary = "The file, byte for byte. Only PNG, JPEG, WebP and PDF files are shown in a browser.")
    void downloadAttachment(@PathVariable String id, @ParameterObject Rendition rendition, HttpServletResponse response)
            throws IOException {
        AttachmentResponse file = attachments.get(id);
        Optional<byte[]> small =
                Boolean.TRUE.equals(rendition.thumbnail()) ? attachments.thumbnailOf(file) : Optional.empty();
        ContentDisposition disposition = (file.contentType().equals(FileType.OTHER.mediaType)
                        ? ContentDisposition.attachment()
                        : ContentDisposition.inline())
                .filename(file.name(), StandardCharsets.UTF_8)
                .build();
        if (small.isPresent()) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "private, max-age=3600");
            downloads.sendFile(response, FileType.JPEG.mediaType, disposition, out -> out.write(small.get()));
        } else {
            downloads.sendFile(response, file.contentType(), disposition, out -> attachments.copy(file, out));
        }
    }

    @DeleteMapping(PATH + "/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteAttachment(@PathVariable String id, Write write) {
        return write.delete(() -> attachments.delete(id));
    }

    private ResponseEntity<AttachmentResponse> attach(
            AttachmentOwner kind, String id, FileName given, Write write, HttpServletRequest request)
            throws IOException {
        return uploads.withFileOf(request, MOST_BYTES, "error.limit.attachment.size", content -> {
            FileName name = given.name() != null
                    ? given
                    : FileName.ofForm(Uploads.fileNameIn(request).orElse(null));
            return write.ofUpload(Digests.sha256(content)).run(() -> {
                AttachmentResponse file = attachments.attach(kind, id, name, content);
                return Responses.createdAt(PATH, file.id()).body(file);
            });
        });
    }
}
