package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.ledger.history.Purchases;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What was received and not yet billed, at the end of a day. */
@Component
@RequiredArgsConstructor
public class UnbilledReceipts {
    private static final Map<String, Comparator<OpenReceipts.Open>> ORDERS = Map.of(
            "receivedAt",
            Comparator.comparing(open -> open.receipt().position()),
            "quantity",
            Comparator.comparing(OpenReceipts.Open::quantity),
            "value",
            Comparator.comparing(OpenReceipts.Open::value));

    private final OpenReceipts receipts;
    private final History history;
    private final Snapshots snapshots;
    private final BusinessCalendar calendar;

    public record UnbilledReceipt(
            String entryId,
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            @Nullable String supplierId,
            @Nullable String supplierName,
            Instant receivedAt,
            @Nullable String orderId,
            @Nullable String reference,
            @Nullable String deliveryNote,

            @Schema(description = "Negative where a credit note is due")
            Quantity quantity,

            @Schema(description = "As it was received") BigDecimal unitCost,

            @Schema(description = "With the differences that later bills have put into the days up to asOf")
            BigDecimal value) {}

    record UnbilledPage(
            List<UnbilledReceipt> content,
            int number,
            int size,
            long totalElements,
            long totalPages,
            @Schema(description = "Of all pages") BigDecimal totalValue) {}

    /** All rows, oldest first. They get their names as they are handed over. */
    public record Unbilled(BigDecimal totalValue, Consumer<Consumer<UnbilledReceipt>> rows) {}

    UnbilledPage page(Valuation.AsOf day, Scope scope, Paging paging) {
        return snapshots.read(() -> {
            List<OpenReceipts.Open> all = open(day, scope);
            Page<OpenReceipts.Open> page = Page.cutFrom(() -> all, paging, "receivedAt", ORDERS);
            return new UnbilledPage(
                    named(page.content()),
                    page.number(),
                    page.size(),
                    page.totalElements(),
                    page.totalPages(),
                    totalOf(all));
        });
    }

    public Unbilled all(Valuation.AsOf day, Scope scope) {
        List<OpenReceipts.Open> all = snapshots.read(() -> open(day, scope));
        return new Unbilled(
                totalOf(all),
                row -> Chunks.of(all, Chunks.LOOKUP_SIZE)
                        .forEach(some -> named(some).forEach(row)));
    }

    private List<OpenReceipts.Open> open(Valuation.AsOf day, Scope scope) {
        Long supplier = scope.supplier();
        return receipts.until(day.orToday(calendar), null).stream()
                .filter(open -> supplier == null || open.receipt().supplierId() == supplier)
                .toList();
    }

    private List<UnbilledReceipt> named(List<OpenReceipts.Open> rows) {
        Map<Long, EntryView> views = history
                .getAll(rows.stream().map(open -> open.receipt().id()).toList())
                .stream()
                .collect(Collectors.toMap(EntryView::id, view -> view));
        return rows.stream()
                .map(open -> {
                    Purchases.Receipt receipt = open.receipt();
                    EntryView view = Objects.requireNonNull(views.get(receipt.id()));
                    return new UnbilledReceipt(
                            view.entry().publicId(),
                            Ids.ITEM.format(receipt.itemId()),
                            view.itemName(),
                            view.sku(),
                            view.unit(),
                            receipt.supplierId() == Entry.Source.NO_SUPPLIER
                                    ? null
                                    : Ids.SUPPLIER.format(receipt.supplierId()),
                            view.supplierShown(),
                            receipt.position().time(),
                            Ids.ORDER.formatIfAny(view.orderId()),
                            view.entry().source().reference(),
                            view.deliveryNote(),
                            open.quantity(),
                            Amounts.tidy(open.unitCost()),
                            open.value());
                })
                .toList();
    }

    private static BigDecimal totalOf(List<OpenReceipts.Open> rows) {
        return rows.stream().map(OpenReceipts.Open::value).reduce(Balance.NO_VALUE, BigDecimal::add);
    }
}
