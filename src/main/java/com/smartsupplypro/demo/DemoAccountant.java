package com.smartsupplypro.demo;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.StockAgeing;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.attachments.AttachmentOwner;
import com.smartsupplypro.attachments.AttachmentService;
import com.smartsupplypro.attachments.FileName;
import com.smartsupplypro.purchasing.bills.BillBookingOptions;
import com.smartsupplypro.purchasing.bills.BillBookingService;
import com.smartsupplypro.purchasing.bills.BillRequest;
import com.smartsupplypro.purchasing.bills.BillResponse;
import com.smartsupplypro.purchasing.bills.BillService;
import com.smartsupplypro.purchasing.bills.UnbilledReceipts;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.closing.BooksRequest;
import com.smartsupplypro.stock.closing.ClosingService;
import com.smartsupplypro.stock.writedowns.WriteDownRequest;
import com.smartsupplypro.stock.writedowns.WriteDownService;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Enters the bills of the last months, closes the books, books freight that comes too late for that, and writes old stock down. */
@Component
@RequiredArgsConstructor
class DemoAccountant {
    private static final int DAYS_UNTIL_BILLED = 12;
    private static final BigDecimal DEARER = new BigDecimal("1.02");

    private final ClosingService closings;
    private final UnbilledReceipts unbilled;
    private final BillService bills;
    private final BillBookingService booking;
    private final StockAgeing ageing;
    private final WriteDownService writeDowns;
    private final AttachmentService attachments;
    private final BusinessCalendar calendar;

    void keepBooks(LocalDate today) {
        LocalDate firstOpen = today.minusMonths(2).withDayOfMonth(1);
        closings.update(
                new BooksRequest(null, null, firstOpen.minusMonths(1)),
                new NamedFields(Set.of("billsFrom")),
                ExpectedVersion.ANY);
        Map<String, List<UnbilledReceipts.UnbilledReceipt>> byOrder = new LinkedHashMap<>();
        unbilled.all(new Valuation.AsOf(today.minusDays(DAYS_UNTIL_BILLED)), new Scope(null))
                .rows()
                .accept(receipt -> {
                    if (receipt.orderId() != null && receipt.quantity().signum() > 0) {
                        byOrder.computeIfAbsent(receipt.orderId(), first -> new ArrayList<>())
                                .add(receipt);
                    }
                });
        List<List<UnbilledReceipts.UnbilledReceipt>> deliveries = List.copyOf(byOrder.values());
        for (int i = 0; i < deliveries.size(); i++) {
            BillResponse draft = billFor(deliveries.get(i), i);
            if (i < deliveries.size() - 2) {
                booking.book(draft.id(), new BillBookingOptions(false, false, null), Late.NO, ExpectedVersion.ANY);
            }
        }
        closings.update(
                new BooksRequest(null, firstOpen.minusDays(1), null),
                new NamedFields(Set.of("closedThrough")),
                ExpectedVersion.ANY);
        bookLateFreight(deliveries.get(0).get(0), firstOpen.plusDays(9));
        writeDownTheOldest(today.minusDays(1));
    }

    private BillResponse billFor(List<UnbilledReceipts.UnbilledReceipt> delivery, int number) {
        UnbilledReceipts.UnbilledReceipt last = delivery.get(delivery.size() - 1);
        List<BillRequest.BillLineRequest> lines = delivery.stream()
                .map(receipt -> new BillRequest.BillLineRequest(
                        receipt.itemId(),
                        null,
                        null,
                        null,
                        receipt.quantity(),
                        null,
                        number % 7 == 3
                                ? receipt.quantity().at(receipt.unitCost().multiply(DEARER))
                                : receipt.value(),
                        receipt.orderId(),
                        null))
                .toList();
        return draft(
                last,
                "INV-" + (20_400 + number),
                calendar.dayOf(last.receivedAt()).plusDays(2),
                lines,
                List.of());
    }

    private void bookLateFreight(UnbilledReceipts.UnbilledReceipt receipt, LocalDate date) {
        BillResponse freight = draft(
                receipt,
                "FR-118",
                date,
                List.of(),
                List.of(new BillRequest.ChargeRequest("Freight", new BigDecimal("25.00"), true, receipt.orderId())));
        attachments.attach(
                AttachmentOwner.BILL,
                freight.id(),
                new FileName("waybill.txt"),
                ("One pallet for " + receipt.reference() + ", 25.00 without tax\n").getBytes(StandardCharsets.UTF_8));
        booking.book(freight.id(), new BillBookingOptions(false, false, null), new Late(true), ExpectedVersion.ANY);
    }

    private void writeDownTheOldest(LocalDate day) {
        ageing.all(day, new Scope(null), new StockAgeing.AgeFilter(null)).stream()
                .max(Comparator.comparing(aged -> aged.older().add(aged.upTo365())))
                .ifPresent(aged -> writeDowns.writeDown(
                        new WriteDownRequest(
                                "It hardly sells",
                                null,
                                List.of(new WriteDownRequest.WriteDownLine(
                                        aged.itemId(),
                                        null,
                                        aged.stockValue()
                                                .divide(
                                                        aged.quantity()
                                                                .toDecimal()
                                                                .multiply(BigDecimal.valueOf(2)),
                                                        2,
                                                        RoundingMode.HALF_UP)))),
                        new Revalue(true)));
    }

    private BillResponse draft(
            UnbilledReceipts.UnbilledReceipt receipt,
            String number,
            LocalDate date,
            List<BillRequest.BillLineRequest> lines,
            List<BillRequest.ChargeRequest> charges) {
        return bills.create(new BillRequest(
                null,
                null,
                Objects.requireNonNull(receipt.supplierId()),
                number,
                date,
                null,
                null,
                null,
                lines,
                charges));
    }
}
