package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.stock.Late;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Books bills and voids them. The locks are taken in this order: the bill, its orders, its supplier, the items. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class BillBookingService {
    private final BillRepository bills;
    private final BillValidator drafts;
    private final BillBookingValidator validator;
    private final BillQueries queries;
    private final BillEvents events;
    private final BillMatcher matcher;
    private final BillArrivals arrivals;
    private final BillCosts costs;
    private final MatchStore store;
    private final SupplierSkus skus;
    private final OrderReceipts orders;
    private final SupplierDirectory suppliers;
    private final ItemLocks locks;
    private final MergedItems merges;
    private final ClosedDays closedDays;
    private final BusinessCalendar calendar;

    public BillResponse book(String id, BillBookingOptions options, Late late, ExpectedVersion expected) {
        Bill bill = drafts.lockExisting(id, expected);
        bill.checkDraft();
        BillResponse before = queries.get(id);
        orders.lock(List.of(), bill.orderIds());
        suppliers.lock(List.of(bill.getSupplierId()));
        Map<Long, Item> items = locks.lockEvenIfDeleted(bill.getLines().stream()
                .map(BillLine::itemId)
                .filter(Objects::nonNull)
                .toList());
        Map<Long, Long> survivors = merges.around(items.keySet());
        locks.lockFurther(survivors.keySet());
        List<BilledLine> lines = validator.checkedLines(bill, items, survivors);
        validator.warnOfCosts(lines);

        List<Posted> posted = new ArrayList<>();
        List<Matching.Shortfall> missing = matcher.shortfalls(bill, lines);
        validator.checkReceived(missing, options);
        if (!missing.isEmpty()) {
            posted.add(arrivals.receive(bill, missing, options));
        }
        List<Match> matches = matcher.match(
                bill,
                lines,
                posted.stream()
                        .flatMap(each -> each.entries().stream())
                        .map(EntryView::id)
                        .collect(Collectors.toSet()),
                validator.checkedRate(bill));
        costs.post(bill, matches, BigDecimal.ONE, late).ifPresent(posted::add);
        store.insert(bill.getId(), matches);
        bill.book(closedDays.relyOnLatest(), calendar.now());
        skus.remember(bill, lines);
        return stored("bill.booked", before, posted);
    }

    /** Goods that it has received stay. */
    public BillResponse makeVoid(String id, Late late, ExpectedVersion expected) {
        Bill bill = drafts.lockExisting(id, expected);
        BillResponse before = queries.get(id);
        bill.makeVoid(closedDays.relyOnLatest(), calendar.now());
        List<Match> matches = store.ofBill(bill.getId());
        locks.lockEvenIfDeleted(matches.stream().map(Match::itemId).toList());
        return stored(
                "bill.voided",
                before,
                costs.post(bill, matches, BigDecimal.ONE.negate(), late).stream()
                        .toList());
    }

    private BillResponse stored(String eventType, BillResponse before, List<Posted> posted) {
        bills.flush();
        BillResponse after = queries.get(before.id());
        events.changed(eventType, before, after);
        return costs.withEffect(after, posted);
    }
}
