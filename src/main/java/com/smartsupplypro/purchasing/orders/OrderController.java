package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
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
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(OrderController.PATH)
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class OrderController {
    static final String PATH = "/api/purchase-orders";

    private final OrderService orders;
    private final OrderQueries queries;
    private final ReceiptService receiving;
    private final ReturnService returning;
    private final Receipts receipts;
    private final Snapshots snapshots;

    record OverDelivery(
            @Schema(description = "Accepts more than is outstanding") @Nullable
            Boolean overDelivery) {}

    @GetMapping
    Page<OrderResponse> searchOrders(@ParameterObject OrderFilter filter, @ParameterObject Paging paging) {
        return snapshots.read(() -> queries.search(filter, paging));
    }

    @GetMapping("/{id}")
    OrderResponse getOrder(@PathVariable String id) {
        return snapshots.read(() -> queries.get(id));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<OrderResponse> createOrder(
            @Validated(OnCreate.class) @RequestBody OrderRequest request, Write write) {
        return write.create(() -> orders.create(request), PATH);
    }

    @PutMapping("/{id}")
    ResponseEntity<OrderResponse> updateOrder(
            @PathVariable String id,
            @Valid @RequestBody OrderRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> orders.update(id, request, named, expected));
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Changes the expected date or some lines of an open order, or the notes of any")
    ResponseEntity<OrderResponse> amendOrder(
            @PathVariable String id,
            @Valid @RequestBody OrderPatch patch,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> orders.amend(id, patch, named, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteOrder(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> orders.delete(id, expected));
    }

    @PostMapping("/{id}/place")
    ResponseEntity<OrderResponse> placeOrder(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.update(() -> orders.place(id, expected));
    }

    @PostMapping("/{id}/cancel")
    ResponseEntity<OrderResponse> cancelOrder(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.update(() -> orders.cancel(id, expected));
    }

    @PostMapping("/{id}/close")
    @Operation(summary = "Ends an order that has a receipt, so that nothing is outstanding")
    ResponseEntity<OrderResponse> closeOrder(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.update(() -> orders.close(id, expected));
    }

    @PostMapping("/{id}/receipts")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<OrderResponse> receiveOrder(
            @PathVariable String id,
            @Valid @RequestBody ReceiptRequest request,
            @ParameterObject Revalue revalue,
            @ParameterObject OverDelivery more,
            ExpectedVersion expected,
            Write write) {
        return write.create(
                () -> receiving.receive(id, request, expected, revalue, Boolean.TRUE.equals(more.overDelivery())),
                PATH);
    }

    @GetMapping("/{id}/receipts")
    List<ReceiptResponse> listReceipts(@PathVariable String id) {
        return snapshots.read(() -> receipts.of(Ids.ORDER.parse(queries.get(id).id())));
    }

    @PostMapping("/{id}/returns")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Returns goods against the order's receipts, newest first")
    ResponseEntity<OrderResponse> returnGoods(
            @PathVariable String id,
            @Valid @RequestBody ReturnRequest request,
            @ParameterObject Revalue revalue,
            ExpectedVersion expected,
            Write write) {
        return write.create(() -> returning.sendBack(id, request, expected, revalue), PATH);
    }
}
