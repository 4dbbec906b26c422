package com.smartsupplypro.stock.closing;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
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
    private final ClosingService closings;

    @GetMapping
    ResponseEntity<BooksResponse> getBooks() {
        return tagged(closings.get());
    }

    @PutMapping
    @Operation(
            summary =
                    "Closes the books through a day. An earlier day or null reopens them, and takes late costs back into their days.")
    ResponseEntity<BooksResponse> closeBooks(
            @Valid @RequestBody BooksRequest request, NamedFields named, ExpectedVersion expected, Write write) {
        return write.run(() -> tagged(closings.update(request, named, expected)));
    }

    private static ResponseEntity<BooksResponse> tagged(BooksResponse books) {
        return ResponseEntity.ok().eTag(Long.toString(books.version())).body(books);
    }
}
