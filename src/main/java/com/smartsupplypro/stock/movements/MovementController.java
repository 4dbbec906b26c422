package com.smartsupplypro.stock.movements;

import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.web.Responses;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Stock")
class MovementController {
    private final MovementService movements;

    @PostMapping("/api/stock-movements")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Books all of the movements in order, or none")
    ResponseEntity<List<EntryResponse>> bookMovements(
            @Valid @RequestBody MovementBatch batch, @ParameterObject Revalue revalue, Write write) {
        return write.append(() -> movements.book(batch, revalue));
    }

    @PostMapping("/api/stock-history/{id}/reversal")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<EntryResponse> reverseEntry(@PathVariable String id, Write write) {
        return write.run(() -> {
            EntryResponse reversal = movements.reverse(id);
            return Responses.createdAt("/api/stock-history", reversal.id()).body(reversal);
        });
    }
}
