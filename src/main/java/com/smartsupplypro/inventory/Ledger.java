package com.smartsupplypro.inventory;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import java.math.BigDecimal;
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
class Ledger {
    private final ItemRepository items;
    private final EntryStore entries;
    private final BusinessCalendar calendar;

    /** Open it after locking: it reads the clock. */
    Booking open() {
        return new Booking(calendar.now());
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    final class Booking {
        private final Instant now;
        private final List<Posting> postings = new ArrayList<>();

        void move(Item item, Movement movement, @Nullable Moment occurredAt) {
            postings.add(item.move(movement, timeOf(occurredAt, item), now));
        }

        void bringTo(Item item, int quantity, Reason reason) {
            if (quantity != item.getQuantity()) {
                move(item, Movement.of(quantity - item.getQuantity(), reason), null);
            }
        }

        void reprice(Item item, BigDecimal price) {
            if (price.compareTo(item.getPrice()) != 0) {
                postings.add(item.reprice(price, now));
            }
        }

        void reverse(Item item, StoredEntry original) {
            postings.add(item.reverse(original, now));
        }

        List<EntryResponse> write() {
            items.flush();
            return writeEntries();
        }

        /** For a long booking, which lets go of its entries as it proceeds and stores its items once. */
        List<EntryResponse> writeEntries() {
            List<EntryResponse> written = entries.append(postings, CurrentUser.email(), now);
            postings.clear();
            return written;
        }

        private Instant timeOf(@Nullable Moment given, Item item) {
            if (given == null) {
                return item.notBeforeLastMove(now);
            }
            Instant start = calendar.startOf(given);
            Instant afterLast = item.notBeforeLastMove(start);
            return !given.hasTime() && calendar.dayOf(afterLast).equals(given.date()) ? afterLast : start;
        }
    }
}
