package com.smartsupplypro.stock.closing;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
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

    @Transactional(readOnly = true)
    BooksResponse get() {
        List<Closing> latest = closings.findTop100ByOrderByIdDesc();
        return latest.isEmpty()
                ? new BooksResponse(0, null, List.of())
                : new BooksResponse(latest.get(0).getId(), latest.get(0).getClosedThrough(), mapper.toChanges(latest));
    }

    /** Null opens all days. */
    public void close(@Valid BooksRequest request, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.CLOSING);
        BooksResponse before = get();
        validator.checkClosing(before.version(), request, expected);
        LocalDate day = request.closedThrough();
        if (!Objects.equals(day, before.closedThrough())) {
            events.changed(
                    "books.updated", "books", "", new Changes().with("closedThrough", before.closedThrough(), day));
            closings.saveAndFlush(new Closing(before.version() + 1, day, CurrentUser.email(), calendar.now()));
        }
    }
}
