package com.smartsupplypro.inventory;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.inventory.books.Count;
import com.smartsupplypro.inventory.books.ForwardBooking;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.Movement;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.replay.Revision;
import com.smartsupplypro.inventory.books.replay.Revisions;
import com.smartsupplypro.inventory.catalog.CostingMethod;
import com.smartsupplypro.inventory.catalog.DefaultCosting;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemLocks;
import com.smartsupplypro.inventory.catalog.ItemMapper;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.inventory.catalog.Tracking;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.UniqueValues;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes items, one for the API or thousands for an import, with the same rules and few queries. */
@Component
@RequiredArgsConstructor
public class ItemEditor {

    private final ItemLocks locks;
    private final SupplierDirectory suppliers;
    private final ItemValidator validator;
    private final Constraints constraints;
    private final ItemMapper mapper;
    private final Ledger ledger;
    private final Revisions revisions;
    private final BusinessCalendar calendar;
    private final DefaultCosting costing;
    private final ItemNews news;

    /** Locks the suppliers that the requests name, and the items that may change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Batch open(List<ItemRequest> requests, Collection<Long> existing, Revalue revalue) {
        Set<Long> supplierIds = suppliers.lock(requests.stream()
                .map(request -> Ids.SUPPLIER.parse(request.supplierId()))
                .toList());
        return new Batch(
                supplierIds,
                locks.lockAll(existing),
                validator.uniqueValues(requests),
                ledger.open(requests.size()),
                revalue);
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class Batch {
        private final Set<Long> supplierIds;
        private final Map<Long, Item> locked;
        private final UniqueValues<ItemRequest> unique;
        private final ForwardBooking booking;
        private final Revalue revalue;
        private final List<Item> created = new ArrayList<>();

        /** The request must have passed its constraints. */
        public long create(ItemRequest request) {
            return create(
                    request,
                    item -> booking.bringTo(
                            item, Objects.requireNonNullElse(request.quantity(), Quantity.ZERO), Reason.INITIAL_STOCK));
        }

        /** With stock in several places and at several costs, and no quantity in the request. What has no lot comes first. */
        public long create(ItemRequest request, Stream<Movement> stock) {
            return create(
                    request,
                    item -> stock.forEachOrdered(part -> {
                        // As if lots had been switched on after that stock came in.
                        boolean beforeLots = request.tracking() == Tracking.LOT
                                && part.placement().lotNames().isEmpty();
                        item.describe(
                                beforeLots ? RecordType.with(request, "tracking", Tracking.NONE) : request,
                                item.getCreatedAt());
                        booking.move(item, part, "");
                        item.describe(request, item.getCreatedAt());
                    }));
        }

        public void count(String id, Count count) {
            booking.count(item(id), count, "");
        }

        /** Of the items that it has locked or created. */
        public Balance stock() {
            return Item.sum(Stream.concat(locked.values().stream(), created.stream()));
        }

        public Item detailsOf(String id) {
            return item(id);
        }

        public Quantity quantityOf(String id) {
            return item(id).getQuantity();
        }

        /** Tells whether anything changed. A new quantity is booked with the given reason. */
        public boolean update(
                String id, ItemRequest request, NamedFields named, ExpectedVersion expected, Reason forQuantity) {
            Item item = item(id);
            expected.check(item.getVersion(), request.version(), Item.class);
            ItemRequest stored = mapper.toRequest(item);
            // A null can clear neither of these.
            NamedFields changing = request.quantity() == null ? named.without("quantity") : named;
            changing = request.costing() == null ? changing.without("costing") : changing;
            ItemRequest wanted = changing.without("id", "version").overlay(request, stored);
            if (wanted.equals(stored)) {
                return false;
            }
            // A new minimum alone can contradict the stored maximum.
            constraints.checked(wanted);
            if (!wanted.supplierId().equals(stored.supplierId())) {
                validator.checkSupplierChange(item, wanted, supplierIds);
            }
            validator.checkDecimals(item, wanted);
            validator.checkPlaces(item, wanted);
            CostingMethod formerCosting = item.getCosting();
            boolean recosts = wanted.costing() != formerCosting && item.getLastMovedAt() != null;
            validator.checkCostingChange(item, wanted, revalue);
            unique.claim(wanted, item.getId());
            item.describe(wanted, calendar.now());
            news.updated(item, stored);
            if (recosts) {
                Revision revision = revisions.open(0);
                revision.recost(item, formerCosting);
                revision.record(null);
            }
            if (wanted.price().compareTo(stored.price()) != 0
                    || !Objects.equals(wanted.pricePer(), stored.pricePer())) {
                booking.reprice(item);
            }
            booking.bringTo(item, Objects.requireNonNull(wanted.quantity()), forQuantity);
            return true;
        }

        public void write() {
            unique.write(booking::write);
        }

        private long create(ItemRequest request, Consumer<Item> stocking) {
            validator.checkSupplierExists(request, supplierIds);
            request.checkDecimals();
            validator.checkPlaces(null, request);
            unique.claim(request, null);
            Item item = new Item(request, costing.method(), CurrentUser.email(), calendar.now());
            created.add(item);
            try {
                stocking.accept(item);
            } finally {
                // An import goes on after a refusal, to find the others, and what has been booked needs its item.
                ledger.items().save(item);
            }
            news.created(item);
            return item.getId();
        }

        private Item item(String id) {
            return Optional.ofNullable(locked.get(Ids.ITEM.parse(id))).orElseThrow(() -> Ids.ITEM.notFound(id));
        }
    }
}
