package com.smartsupplypro.inventory.books.closing;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/books")
@RequiredArgsConstructor
@Tag(name = "Stock")
class BooksController {
    private static final int LISTED = 100;

    private final Closings closings;

    @JsonIgnoreProperties("changes")
    record BooksRequest(@BeforeToday @Nullable LocalDate closedThrough) {}

    record BooksResponse(
            @Nullable LocalDate closedThrough,

            @Schema(description = "The latest 100 closings and reopenings, newest first")
            List<Closings.Closing> changes) {}

    @GetMapping
    BooksResponse getBooks() {
        List<Closings.Closing> changes = closings.latest(LISTED);
        return new BooksResponse(changes.isEmpty() ? null : changes.get(0).closedThrough(), changes);
    }

    @PutMapping
    @Operation(summary = "Closes the books through a day. An earlier day or null reopens them.")
    ResponseEntity<BooksResponse> closeBooks(@Valid @RequestBody BooksRequest request, NamedFields named, Write write) {
        return write.run(() -> {
            if (named.names().contains("closedThrough")) {
                closings.closeThrough(request.closedThrough());
            }
            return ResponseEntity.ok(getBooks());
        });
    }
}
