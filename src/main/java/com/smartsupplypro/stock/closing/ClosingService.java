package com.smartsupplypro.stock.closing;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.closing.DeferredValues;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes("books.updated")
@RequiredArgsConstructor
public class ClosingService {
    private final ClosingRepository closings;
    private final ClosingValidator validator;
    private final ClosingMapper mapper;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;
    private final Events events;
    private final BillsFrom billsFrom;
    private final ClosedDays closedDays;
    private final DeferredValues deferred;
    private final ItemLocks items;
    private final Ledger ledger;

    @Transactional(readOnly = true)
    BooksResponse get() {
        List<Closing> latest = closings.findTop100ByOrderByIdDesc();
        // A change of billsFrom alone makes a version too.
        List<Closing> changes = IntStream.range(0, latest.size())
                .filter(i -> !Objects.equals(
                        latest.get(i).getClosedThrough(),
                        i + 1 < latest.size() ? latest.get(i + 1).getClosedThrough() : null))
                .mapToObj(latest::get)
                .toList();
        return new BooksResponse(
                latest.isEmpty() ? 0 : latest.get(0).getId(),
                latest.isEmpty() ? null : latest.get(0).getClosedThrough(),
                mapper.toChanges(changes),
                billsFrom.get(),
                null,
                null);
    }

    /** A closedThrough of null opens all days. */
    public BooksResponse update(@Valid BooksRequest request, NamedFields named, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.CLOSING);
        BooksResponse before = get();
        BooksRequest stored = new BooksRequest(null, before.closedThrough(), before.billsFrom());
        BooksRequest wanted = named.without("version").overlay(request, stored);
        validator.checkClosing(before.version(), request, expected);
        if (wanted.equals(stored)) {
            return before;
        }
        events.changed("books.updated", "books", "", Changes.between(stored, wanted));
        billsFrom.set(wanted.billsFrom());
        LocalDate wasOpenFrom = closedDays.latest().firstOpen();
        closings.saveAndFlush(
                new Closing(before.version() + 1, wanted.closedThrough(), CurrentUser.email(), calendar.now()));
        LocalDate firstOpen = closedDays.latest().firstOpen();
        return firstOpen.isBefore(wasOpenFrom) ? get().after(reopen(firstOpen, wasOpenFrom)) : get();
    }

    private DeferredValues.Reopening reopen(LocalDate firstOpen, LocalDate wasOpenFrom) {
        DeferredValues.Reopening reopening = deferred.from(firstOpen, wasOpenFrom);
        if (!reopening.itemIds().isEmpty()) {
            Collection<Item> affected =
                    items.lockEvenIfDeleted(reopening.itemIds()).values();
            ledger.post(StockDocument.of(
                    StockDocument.Timing.LATE,
                    affected.size(),
                    lines -> affected.forEach(item -> lines.add(new StockLine.Reopening(item, firstOpen)))));
        }
        return reopening;
    }
}
