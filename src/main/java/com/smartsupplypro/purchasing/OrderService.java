package com.smartsupplypro.purchasing;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class OrderService {
    private final OrderRepository orders;
    private final OrderValidator validator;
    private final OrderNumbers numbers;
    private final OrderQueries queries;
    private final SupplierService suppliers;
    private final BusinessCalendar calendar;

    public OrderResponse create(@Valid OrderRequest request) {
        List<OrderLine> lines = validator.checkedLines(request, null);
        return stored(
                orders.save(new PurchaseOrder(numbers.next(), request, lines, CurrentUser.email(), calendar.now())));
    }

    OrderResponse update(String id, OrderRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        PurchaseOrder order = orders.lock(id, expected);
        expected.check(order.getVersion(), request.version(), PurchaseOrder.class);
        order.checkDraft();
        OrderRequest wanted = named.overlay(
                request,
                new OrderRequest(
                        null,
                        null,
                        request.supplierId(),
                        order.getExpectedOn(),
                        order.getNotes(),
                        request.lines(),
                        Ids.LOCATION.formatIfAny(order.getDeliverToLocationId())));
        order.revise(wanted, validator.checkedLines(wanted, order), calendar.now());
        return stored(order);
    }

    void delete(String id, ExpectedVersion expected) {
        PurchaseOrder order = orders.lock(id, expected);
        order.checkDraft();
        orders.delete(order);
    }

    public OrderResponse place(String id, ExpectedVersion expected) {
        PurchaseOrder order = orders.lock(id, expected);
        order.checkDraft();
        Integer leadTime =
                suppliers.get(Ids.SUPPLIER.format(order.getSupplierId())).leadTimeDays();
        order.place(leadTime == null ? null : calendar.today().plusDays(leadTime), calendar.now());
        return stored(order);
    }

    public OrderResponse cancel(String id, ExpectedVersion expected) {
        PurchaseOrder order = orders.lock(id, expected);
        order.cancel(calendar.now());
        return stored(order);
    }

    private OrderResponse stored(PurchaseOrder order) {
        orders.flush();
        return queries.get(Ids.ORDER.format(order.getId()));
    }
}
