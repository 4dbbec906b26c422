package com.smartsupplypro.supplier;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.fields.FieldBatches;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.UniqueValues;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes suppliers, one for the API or thousands for an import, with the same rules and few queries. */
@Component
@Publishes({"supplier.created", "supplier.updated"})
@RequiredArgsConstructor
public class SupplierBatches {
    private final SupplierRepository suppliers;
    private final HeldRows rows;
    private final SupplierValidator validator;
    private final Constraints constraints;
    private final SupplierMapper mapper;
    private final BusinessCalendar calendar;
    private final Events events;
    private final FieldBatches fieldBatches;

    /** Locks the suppliers that may change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public SupplierBatch open(List<SupplierRequest> requests, Collection<Long> existing) {
        return new SupplierBatch(
                rows.lockAll("supplier", existing, suppliers::findLockedByDeletedFalseAndIdInOrderById).stream()
                        .collect(Collectors.toMap(Supplier::getId, supplier -> supplier)),
                validator.uniqueValues(requests),
                fieldBatches.open(FieldOwner.SUPPLIER, requests));
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class SupplierBatch {
        private final Map<Long, Supplier> locked;
        private final UniqueValues<SupplierRequest> unique;
        private final FieldBatches.FieldBatch fields;

        public long create(SupplierRequest given) {
            unique.claim(given, null);
            SupplierRequest request = fields.claimForNew(given);
            Supplier supplier = suppliers.save(new Supplier(request, CurrentUser.email(), calendar.now()));
            long id = supplier.getId();
            fields.created(id, supplier.getFields());
            events.changed("supplier.created", Ids.SUPPLIER.format(id), request.name(), Changes.between(null, request));
            return id;
        }

        public Changes update(String id, SupplierRequest request, NamedFields named, ExpectedVersion expected) {
            Supplier supplier = locked.get(Ids.SUPPLIER.parse(id));
            if (supplier == null) {
                throw Ids.SUPPLIER.notFound(id);
            }
            expected.check(supplier.getVersion(), request.version(), Supplier.class);
            SupplierRequest stored = mapper.toRequest(supplier);
            SupplierRequest wanted = fields.overlay(
                    request, named.without("id", "version", "fields").overlay(request, stored));
            Changes changes = Changes.between(stored, wanted);
            if (wanted.equals(stored)) {
                return changes;
            }
            unique.claim(constraints.checked(wanted), supplier.getId());
            fields.claimForStored(supplier.getId(), stored, wanted);
            supplier.describe(wanted, calendar.now());
            events.changed("supplier.updated", id, wanted.name(), changes);
            return changes;
        }

        public String nameOf(long id) {
            return Objects.requireNonNull(locked.get(id)).getName();
        }

        public void write() {
            unique.write(suppliers::flush);
            fields.write();
        }
    }
}
