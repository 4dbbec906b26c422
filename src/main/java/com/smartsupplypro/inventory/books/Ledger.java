package com.smartsupplypro.inventory.books;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.inventory.books.costing.Movement;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Collects the entries that locked items make, and stores them with those items in the running transaction. */
@Component
@RequiredArgsConstructor
public class Ledger {
    private final ItemRepository items;
    private final EntryStore entries;
    private final BusinessCalendar calendar;

    /** Open it after locking: it reads the clock. */
    public Booking open() {
        return new Booking(calendar.now());
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class Booking {
        private final Instant now;
        private final List<Posting> postings = new ArrayList<>();

        public void move(StockedItem item, Movement movement, @Nullable Moment occurredAt) {
            postings.add(item.move(movement, timeOf(occurredAt, item), now));
        }

        public void bringTo(StockedItem item, int quantity, Reason reason) {
            if (quantity != item.getQuantity()) {
                move(item, Movement.of(quantity - item.getQuantity(), reason), null);
            }
        }

        /** Records the price that the item has just been given. */
        public void reprice(StockedItem item) {
            postings.add(item.reprice(item.getDetails().getPrice(), now));
        }

        public void reverse(StockedItem item, StoredEntry original) {
            postings.add(item.reverse(original, now));
        }

        public List<EntryResponse> write() {
            items.flush();
            return writeEntries();
        }

        /** For a long booking, which lets go of its entries as it proceeds and stores its items once. */
        public List<EntryResponse> writeEntries() {
            List<EntryResponse> written = entries.append(postings, CurrentUser.email(), now);
            postings.clear();
            return written;
        }

        private Instant timeOf(@Nullable Moment given, StockedItem item) {
            if (given == null) {
                return item.notBeforeLastMove(now);
            }
            Instant start = calendar.startOf(given);
            Instant afterLast = item.notBeforeLastMove(start);
            return !given.hasTime() && calendar.dayOf(afterLast).equals(given.date()) ? afterLast : start;
        }
    }
}
