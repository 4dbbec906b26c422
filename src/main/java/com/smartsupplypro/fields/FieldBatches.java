package com.smartsupplypro.fields;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.RecordType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Checks and indexes the values of one record for the API, or of thousands for an import, with few queries. */
@Component
@RequiredArgsConstructor
public class FieldBatches {
    private final FieldDirectory directory;
    private final FieldIndex index;

    /** Once the records are locked. Requests without values take no lock. */
    @Transactional(propagation = Propagation.MANDATORY)
    public FieldBatch open(FieldOwner owner, List<? extends HasOwnFields> requests) {
        List<Map<String, @Nullable Object>> given = requests.stream()
                .map(HasOwnFields::fields)
                .filter(Objects::nonNull)
                .toList();
        FieldBatch batch = new FieldBatch(owner);
        if (!given.isEmpty()) {
            directory.lock(owner).stream()
                    .filter(FieldDefinition::unique)
                    .forEach(field -> batch.holders.put(field.id(), index.holdersOf(field.id(), keysIn(given, field))));
        }
        return batch;
    }

    /** For a record that is deleted, or has taken over another one's values. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void replace(FieldOwner owner, long id, Map<String, Object> before, Map<String, Object> after) {
        if (!before.equals(after)) {
            directory.lock(owner);
            FieldBatch batch = new FieldBatch(owner);
            batch.note(id, before, after);
            batch.write();
        }
    }

    /** For an update that names {@code fields}, once it is done. */
    public void checkRequired(FieldOwner owner, Map<String, Object> values) {
        refuse(FieldValues.missingIn(values, directory.of(owner)));
    }

    private static List<String> keysIn(List<Map<String, @Nullable Object>> given, FieldDefinition field) {
        List<String> keys = new ArrayList<>();
        for (Map<String, @Nullable Object> values : given) {
            try {
                Optional.ofNullable(values.get(field.key()))
                        .map(field::checked)
                        .map(FieldDefinition::keyOf)
                        .ifPresent(keys::add);
            } catch (InvalidRequestException e) {
                // Its record will be refused in its turn.
            }
        }
        return keys;
    }

    private static void refuse(List<FieldFault> faults) {
        if (!faults.isEmpty()) {
            throw new InvalidFieldsException(faults);
        }
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class FieldBatch {
        private final FieldOwner owner;
        private final Map<Long, Map<String, Long>> holders = new HashMap<>();
        private final List<FieldIndex.StoredValue> former = new ArrayList<>();
        private final List<FieldIndex.StoredValue> present = new ArrayList<>();

        /** The request with its values as they will be stored. They are taken for it. */
        public <R extends Record & HasOwnFields> R claimForNew(R request) {
            R wanted = request.fields() == null ? request : overlay(request, RecordType.with(request, "fields", null));
            refuse(FieldValues.missingIn(wanted.fields(), directory.of(owner)));
            claim(Ids.NONE, Map.of(), valuesOf(wanted));
            return wanted;
        }

        /** {@code wanted} has the stored values, and gets those that the request names. */
        public <R extends Record & HasOwnFields> R overlay(HasOwnFields request, R wanted) {
            Map<String, @Nullable Object> given = request.fields();
            if (given == null) {
                return wanted;
            }
            List<FieldDefinition> fields = directory.of(owner);
            refuse(FieldValues.faultsOf(given, fields));
            Map<String, @Nullable Object> values = new TreeMap<>(valuesOf(wanted));
            for (FieldDefinition field : fields) {
                Object value = given.get(field.key());
                if (value != null) {
                    values.put(field.key(), field.read(value));
                } else if (given.containsKey(field.key())) {
                    values.remove(field.key());
                }
            }
            return RecordType.with(wanted, "fields", values);
        }

        /** A required value that it has lacked so far may go on missing. */
        public void claimForStored(long id, HasOwnFields stored, HasOwnFields wanted) {
            Map<String, @Nullable Object> before = valuesOf(stored);
            if (!before.equals(valuesOf(wanted))) {
                refuse(FieldValues.missingIn(
                        wanted.fields(),
                        directory.of(owner).stream()
                                .filter(field -> before.containsKey(field.key()))
                                .toList()));
                claim(id, before, valuesOf(wanted));
                note(id, before, valuesOf(wanted));
            }
        }

        /** Once a new record has its id. */
        public void created(long id, Map<String, Object> values) {
            note(id, Map.of(), values);
        }

        public void write() {
            index.replace(former, present);
        }

        private void claim(long id, Map<String, @Nullable Object> before, Map<String, @Nullable Object> after) {
            List<Runnable> takings = new ArrayList<>();
            List<DuplicateResourceException> duplicates = new ArrayList<>();
            for (FieldDefinition field : holders.isEmpty() ? List.<FieldDefinition>of() : directory.of(owner)) {
                Map<String, Long> taken = holders.get(field.id());
                Object value = after.get(field.key());
                if (taken != null && value != null && !value.equals(before.get(field.key()))) {
                    Long holder = taken.get(FieldDefinition.keyOf(value));
                    if (holder != null && (holder != id || id == Ids.NONE)) {
                        duplicates.add(DuplicateResourceException.ownFieldValue(
                                owner.resourceType, field.path(), value.toString()));
                    }
                    takings.add(() -> taken.put(FieldDefinition.keyOf(value), id));
                }
            }
            DomainException.throwAsOne(duplicates);
            // Only now, since an import may skip a refused row and go on.
            takings.forEach(Runnable::run);
        }

        private void note(
                long id,
                Map<String, ? extends @Nullable Object> before,
                Map<String, ? extends @Nullable Object> after) {
            for (FieldDefinition field : before.equals(after) ? List.<FieldDefinition>of() : directory.of(owner)) {
                Object was = before.get(field.key());
                Object is = after.get(field.key());
                if (was != null && !was.equals(is)) {
                    former.add(new FieldIndex.StoredValue(field.id(), id, was));
                }
                if (is != null && !is.equals(was)) {
                    present.add(new FieldIndex.StoredValue(field.id(), id, is));
                }
            }
        }

        private static Map<String, @Nullable Object> valuesOf(HasOwnFields request) {
            return Objects.requireNonNullElse(request.fields(), Map.of());
        }
    }
}
