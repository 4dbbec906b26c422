package com.smartsupplypro.stock.closing;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        List<BooksResponse.Change> changes = mapper.toChanges(closings.findTop100ByOrderByIdDesc());
        return new BooksResponse(changes.isEmpty() ? null : changes.get(0).closedThrough(), changes);
    }

    /** Null opens all days. */
    public void close(@Valid BooksRequest request) {
        locks.acquire(StoreLocks.Name.CLOSING);
        validator.checkClosing();
        Optional<Closing> latest = closings.findTopByOrderByIdDesc();
        LocalDate before = latest.map(Closing::getClosedThrough).orElse(null);
        LocalDate day = request.closedThrough();
        if (!Objects.equals(day, before)) {
            events.changed("books.updated", "books", "", new Changes().with("closedThrough", before, day));
            closings.saveAndFlush(
                    new Closing(latest.map(Closing::getId).orElse(0L) + 1, day, CurrentUser.email(), calendar.now()));
        }
    }
}
