package com.smartsupplypro.stock.counts;

import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Stock")
class CountController {
    private final CountService counts;

    @PostMapping("/api/stock-counts")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Books the differences between what was counted and what is on hand")
    ResponseEntity<List<EntryResponse>> bookCounts(
            @Valid @RequestBody CountBatch batch, @ParameterObject Revalue revalue, Write write) {
        return write.append(() -> counts.count(batch, revalue));
    }
}
