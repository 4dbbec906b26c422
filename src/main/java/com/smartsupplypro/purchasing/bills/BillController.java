package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.access.TokenScope;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.stock.Late;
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
import lombok.RequiredArgsConstructor;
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
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Month end")
class BillController {
    private static final String PATH = "/api/bills";

    private final BillService bills;
    private final BillBookingService booking;
    private final BillQueries queries;
    private final UnbilledReceipts unbilled;
    private final Snapshots snapshots;

    @GetMapping(PATH)
    Page<BillResponse> searchBills(@ParameterObject BillFilter filter, @ParameterObject Paging paging) {
        return snapshots.read(() -> queries.search(filter, paging));
    }

    @GetMapping(PATH + "/{id}")
    BillResponse getBill(@PathVariable String id) {
        return snapshots.read(() -> queries.get(id));
    }

    @PostMapping(PATH)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Makes a draft, which changes nothing in the books")
    ResponseEntity<BillResponse> createBill(@Validated(OnCreate.class) @RequestBody BillRequest request, Write write) {
        return write.create(() -> bills.create(request), PATH);
    }

    @PutMapping(PATH + "/{id}")
    ResponseEntity<BillResponse> updateBill(
            @PathVariable String id,
            @Valid @RequestBody BillRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> bills.update(id, request, named, expected));
    }

    @DeleteMapping(PATH + "/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteBill(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> bills.delete(id, expected));
    }

    @PostMapping(PATH + "/{id}/book")
    @Operation(
            summary =
                    "Matches a draft to its receipts, and puts what differs into their value. A dry run is the preview.")
    ResponseEntity<BillResponse> bookBill(
            @PathVariable String id,
            @ParameterObject BillBookingOptions options,
            @ParameterObject Late late,
            ExpectedVersion expected,
            Write write) {
        if (Boolean.TRUE.equals(options.receive())) {
            TokenScope.STOCK.require();
        }
        return write.update(() -> booking.book(id, options, late, expected));
    }

    @PostMapping(PATH + "/{id}/void")
    @Operation(summary = "Undoes what a bill did to values and matches. Goods that it received stay.")
    ResponseEntity<BillResponse> voidBill(
            @PathVariable String id, @ParameterObject Late late, ExpectedVersion expected, Write write) {
        return write.update(() -> booking.makeVoid(id, late, expected));
    }

    @GetMapping("/api/analytics/unbilled-receipts")
    @Operation(summary = "What was received, and neither returned nor billed, at the end of a day")
    UnbilledReceipts.UnbilledPage listUnbilledReceipts(
            @ParameterObject Valuation.AsOf day, @ParameterObject Scope scope, @ParameterObject Paging paging) {
        return unbilled.page(day, scope, paging);
    }
}
