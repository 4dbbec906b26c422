package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/stock-transfers")
@RequiredArgsConstructor
@Tag(name = "Places")
class TransferController {
    private final TransferService transfers;
    private final TransferQueries queries;
    private final Snapshots snapshots;

    @GetMapping
    Page<TransferResponse> searchTransfers(
            @ParameterObject TransferQueries.TransferFilter filter, @ParameterObject Paging paging) {
        return snapshots.read(() -> queries.search(filter, paging));
    }

    @GetMapping("/{id}")
    TransferResponse getTransfer(@PathVariable String id) {
        return snapshots.read(() -> queries.get(id));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Moves stock between locations: all of the transfers in order, or none")
    ResponseEntity<List<TransferResponse>> transferStock(@Valid @RequestBody TransferBatch batch, Write write) {
        return write.append(() -> transfers.transfer(batch));
    }
}
