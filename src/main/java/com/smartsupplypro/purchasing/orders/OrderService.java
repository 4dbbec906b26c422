package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.attachments.AttachmentOwner;
import com.smartsupplypro.attachments.AttachmentService;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.SameId;
import com.smartsupplypro.web.StoreCurrency;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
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
    private final LineValidator lineValidator;
    private final StoreCurrency currency;
    private final OrderMapper mapper;
    private final OrderNumbers numbers;
    private final OrderQueries queries;
    private final Sendings sendings;
    private final OfferQueries offers;
    private final SupplierService suppliers;
    private final BusinessCalendar calendar;
    private final OrderEvents events;
    private final AttachmentService attachments;

    public OrderResponse create(@Valid OrderRequest request) {
        OrderRequest wanted = validator.checkedCurrency(request);
        validator.checkDestination(wanted);
        List<OrderLine> lines = lineValidator.checkedLines(wanted, null);
        return stored(
                "order.created",
                null,
                orders.save(new PurchaseOrder(
                        numbers.next(), wanted, lines, currency, CurrentUser.email(), calendar.now())));
    }

    public OrderResponse update(String id, @Valid OrderRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        PurchaseOrder order = validator.lockExisting(id, expected);
        expected.check(order.getVersion(), request.version(), PurchaseOrder.class);
        validator.checkEditable(order);
        OrderRequest wanted = named.overlay(request, mapper.toRequest(order, request.lines()));
        if (!Objects.equals(wanted.currency(), order.getCurrency())) {
            // The stored rate was another currency's.
            wanted = new NamedFields(Set.of("exchangeRate")).overlay(request, wanted);
        }
        wanted = validator.checkedCurrency(wanted);
        validator.checkDestination(wanted);
        List<OrderLine> lines = lineValidator.checkedLines(wanted, order);
        OrderResponse before = queries.get(id);
        order.revise(wanted, lines, currency, calendar.now());
        return stored("order.updated", before, order);
    }

    OrderResponse amend(String id, @Valid OrderPatch patch, NamedFields named, ExpectedVersion expected) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        expected.check(order.getVersion(), patch.version(), PurchaseOrder.class);
        OrderResponse before = queries.get(id);
        order.amend(named.overlay(patch, mapper.toPatch(order)), calendar.now());
        if (!patch.allLines().isEmpty()) {
            order.checkOpen();
            validator.checkNotUnderWay(order);
            OrderRequest details = mapper.toRequest(order, List.of());
            details = currency.ifForeign(details.currency()) == null
                    ? RecordType.with(details, "currency", null)
                    : details;
            order.changeLines(lineValidator.checkedChanges(details, order, patch.allLines()), currency, calendar.now());
        }
        return stored("order.updated", before, order);
    }

    void delete(String id, ExpectedVersion expected) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        validator.checkEditable(order);
        events.changed("order.deleted", queries.get(id), null);
        attachments.deleteAll(AttachmentOwner.ORDER, order.getId());
        orders.delete(order);
    }

    public OrderResponse place(String id, ExpectedVersion expected) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        order.checkDraft();
        OrderResponse before = queries.get(id);
        order.place(afterLeadTime(before), calendar.now());
        return stored("order.placed", before, order);
    }

    public OrderResponse cancel(String id, ExpectedVersion expected) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        OrderResponse before = queries.get(id);
        order.cancel(calendar.now());
        return stored("order.cancelled", before, order);
    }

    public OrderResponse close(String id, ExpectedVersion expected) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        OrderResponse before = queries.get(id);
        order.close(calendar.now());
        return stored("order.closed", before, order);
    }

    /** Places a draft too. */
    public OrderResponse markSent(String id, String to) {
        PurchaseOrder order = validator.lockExisting(id, ExpectedVersion.ANY);
        OrderResponse before = queries.get(id);
        boolean isDraft = order.getStatus() == OrderStatus.DRAFT;
        if (isDraft) {
            order.place(afterLeadTime(before), calendar.now());
        }
        order.markSent(to, calendar.now());
        OrderResponse sent = stored(isDraft ? "order.placed" : "order.sent", before, order);
        if (isDraft) {
            events.changed("order.sent", before, sent);
        }
        return sent;
    }

    public OrderResponse lock(String id) {
        validator.lockExisting(id, ExpectedVersion.ANY);
        return queries.get(id);
    }

    /** The newest draft of each of these suppliers in each currency, unless it is on its way to the supplier. */
    public List<OrderResponse> lockDrafts(Set<Long> supplierIds) {
        List<Long> ids = new ArrayList<>();
        for (long id : queries.newestDrafts(supplierIds)) {
            orders.findLockedById(id)
                    .filter(order -> order.getStatus() == OrderStatus.DRAFT && !sendings.isUnderWay(id))
                    .ifPresent(order -> ids.add(id));
        }
        return queries.getAll(ids);
    }

    /** When its slowest line would arrive if it were placed today. */
    public @Nullable LocalDate afterLeadTime(OrderResponse order) {
        Integer ofSupplier = suppliers.get(order.supplierId()).leadTimeDays();
        List<Long> items = order.lines().stream()
                .map(line -> Ids.ITEM.parse(line.itemId()))
                .toList();
        Map<Long, Terms> offered = offers.termsOf(Ids.SUPPLIER.parse(order.supplierId()), items);
        return items.stream()
                .flatMap(item -> Optional.ofNullable(offered.get(item))
                        .map(Terms::leadTimeDays)
                        .or(() -> Optional.ofNullable(ofSupplier))
                        .stream())
                .max(Integer::compare)
                .map(calendar.today()::plusDays)
                .orElse(null);
    }

    private OrderResponse stored(String eventType, @Nullable OrderResponse before, PurchaseOrder order) {
        orders.flush();
        OrderResponse after = queries.get(Ids.ORDER.format(order.getId()));
        events.changed(eventType, before, after);
        return after;
    }
}
