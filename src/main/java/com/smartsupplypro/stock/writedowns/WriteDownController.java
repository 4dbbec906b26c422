package com.smartsupplypro.stock.writedowns;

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
@Tag(name = "Month end")
class WriteDownController {
    private final WriteDownService writeDowns;

    @PostMapping("/api/write-downs")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Lowers the value of stock to so much a unit, and leaves its quantity")
    ResponseEntity<List<EntryResponse>> writeDown(
            @Valid @RequestBody WriteDownRequest request, @ParameterObject Revalue revalue, Write write) {
        return write.append(() -> writeDowns.writeDown(request, revalue));
    }
}
