package com.smartsupplypro.selling;

import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ReservationController.PATH)
@RequiredArgsConstructor
@Tag(name = "Selling")
class ReservationController {
    static final String PATH = "/api/reservations";

    private final ReservationService reservations;
    private final ReservationQueries queries;
    private final Deliveries deliveries;
    private final Snapshots snapshots;

    @GetMapping
    Page<ReservationResponse> searchReservations(
            @ParameterObject ReservationQueries.ReservationFilter filter, @ParameterObject Paging paging) {
        return snapshots.read(() -> queries.search(filter, paging));
    }

    @GetMapping("/{id}")
    ReservationResponse getReservation(@PathVariable String id) {
        return snapshots.read(() -> queries.get(id));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ReservationResponse> reserveStock(
            @Validated(OnCreate.class) @RequestBody ReservationRequest request,
            @ParameterObject BackOrder backOrder,
            Write write) {
        return write.create(() -> reservations.reserve(request, backOrder), PATH);
    }

    @PutMapping("/{id}")
    @Operation(summary = "Changes an open reservation. Each quantity includes what has been handed over.")
    ResponseEntity<ReservationResponse> updateReservation(
            @PathVariable String id,
            @Valid @RequestBody ReservationRequest request,
            NamedFields named,
            @ParameterObject BackOrder backOrder,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> reservations.update(id, request, named, backOrder, expected));
    }

    @GetMapping("/{id}/deliveries")
    @Operation(summary = "Its fulfilments, the first one first")
    List<Deliveries.CustomerDelivery> listDeliveries(@PathVariable String id) {
        return snapshots.read(() -> deliveries.of(queries.get(id)));
    }

    @PostMapping("/{id}/fulfil")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Books the sale of all that is left, or of a part")
    ResponseEntity<List<EntryResponse>> fulfilReservation(
            @PathVariable String id,
            @Valid @RequestBody(required = false) @Nullable Fulfilment request,
            ExpectedVersion expected,
            Write write) {
        return write.append(() -> reservations.fulfil(id, request == null ? new Fulfilment(null) : request, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Releases what is left")
    ResponseEntity<Void> releaseReservation(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> reservations.release(id, expected));
    }
}
