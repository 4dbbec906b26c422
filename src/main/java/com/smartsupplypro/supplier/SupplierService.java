package com.smartsupplypro.supplier;

import com.smartsupplypro.attachments.AttachmentOwner;
import com.smartsupplypro.attachments.AttachmentService;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.fields.FieldBatches;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.fields.FieldValues;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.SameId;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.web.MergeRequest;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes("supplier.deleted")
@Publishes(value = "supplier.merged", data = Events.Merged.class)
@RequiredArgsConstructor
public class SupplierService {
    private final SupplierRepository suppliers;
    private final SupplierBatches batches;
    private final SupplierValidator validator;
    private final SupplierMapper mapper;
    private final BusinessCalendar calendar;
    private final Events events;
    private final AttachmentService attachments;
    private final FieldBatches fields;
    private final SupplierDirectory directory;
    private final ObjectProvider<SupplierMerging> features;

    @Transactional(readOnly = true)
    public List<SupplierResponse> search(String name, SupplierFilter filter) {
        Predicate<Long> hasValues = directory.withValues(filter.field());
        return suppliers
                .findByDeletedFalseAndSearchNameContainingOrderBySearchNameAscIdAsc(Texts.searchable(name))
                .stream()
                .filter(supplier -> filter.admits(supplier) && hasValues.test(supplier.getId()))
                .map(mapper::toResponse)
                .toList();
    }

    @Transactional(readOnly = true)
    public long count() {
        return suppliers.countByDeletedFalse();
    }

    @Transactional(readOnly = true)
    public SupplierResponse get(String id) {
        return mapper.toResponse(
                suppliers.findByIdAndDeletedFalse(Ids.SUPPLIER.parse(id)).orElseThrow(() -> Ids.SUPPLIER.notFound(id)));
    }

    /** For the records that outlive a supplier. */
    @Transactional(readOnly = true)
    public SupplierResponse getEvenIfDeleted(String id) {
        return mapper.toResponse(suppliers.findEvenIfDeletedById(Ids.SUPPLIER.parse(id)));
    }

    public SupplierResponse create(@Valid SupplierRequest request) {
        SupplierBatches.SupplierBatch batch = batches.open(List.of(request), List.of());
        validator.warnOfSimilar(request, null);
        long id = batch.create(request);
        batch.write();
        return get(Ids.SUPPLIER.format(id));
    }

    public SupplierResponse update(
            String id, @Valid SupplierRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        SupplierBatches.SupplierBatch batch = batches.open(List.of(request), List.of(Ids.SUPPLIER.parse(id)));
        validator.warnOfSimilar(request, get(id).name());
        batch.update(id, request, named, expected);
        batch.write();
        SupplierResponse updated = get(id);
        if (named.names().contains("fields")) {
            fields.checkRequired(FieldOwner.SUPPLIER, updated.fields());
        }
        return updated;
    }

    public void delete(String id, ExpectedVersion expected) {
        Supplier supplier = suppliers.findLockedByDeletedFalseAndIdInOrderById(List.of(Ids.SUPPLIER.parse(id))).stream()
                .findFirst()
                .orElseThrow(() -> Ids.SUPPLIER.notFound(id));
        expected.check(supplier.getVersion());
        validator.checkDeletion(supplier);
        remove(supplier);
    }

    public SupplierResponse merge(String id, @Valid MergeRequest request, ExpectedVersion expected) {
        request.checkOtherThan(id);
        List<Supplier> locked = suppliers.findLockedByDeletedFalseAndIdInOrderById(
                List.of(Ids.SUPPLIER.parse(id), Ids.SUPPLIER.parse(request.fromId())));
        Supplier survivor = among(locked, id).orElseThrow(() -> Ids.SUPPLIER.notFound(id));
        Supplier duplicate = among(locked, request.fromId())
                .orElseThrow(() -> Ids.SUPPLIER.notFound(request.fromId()).blaming("fromId", request.fromId()));
        expected.check(survivor.getVersion());
        features.orderedStream().forEach(feature -> feature.mergeSupplier(duplicate.getId(), survivor.getId()));
        attachments.moveAll(AttachmentOwner.SUPPLIER, duplicate.getId(), survivor.getId());
        remove(suppliers.findEvenIfDeletedById(duplicate.getId()));
        takeOverValues(suppliers.findEvenIfDeletedById(survivor.getId()), duplicate);
        events.merged("supplier.merged", id, survivor.getName(), request.fromId(), duplicate.getName());
        return get(id);
    }

    private static Optional<Supplier> among(List<Supplier> locked, String id) {
        return locked.stream()
                .filter(supplier -> supplier.getId() == Ids.SUPPLIER.parse(id))
                .findFirst();
    }

    private void takeOverValues(Supplier survivor, Supplier duplicate) {
        Map<String, Object> values = FieldValues.combined(survivor.getFields(), duplicate.getFields());
        if (!values.equals(survivor.getFields())) {
            SupplierRequest before = mapper.toRequest(survivor);
            SupplierRequest after = RecordType.with(before, "fields", values);
            fields.replace(FieldOwner.SUPPLIER, survivor.getId(), survivor.getFields(), values);
            survivor.describe(after, calendar.now());
            events.changed(
                    "supplier.updated",
                    Ids.SUPPLIER.format(survivor.getId()),
                    survivor.getName(),
                    Changes.between(before, after));
        }
    }

    private void remove(Supplier supplier) {
        events.changed(
                "supplier.deleted",
                Ids.SUPPLIER.format(supplier.getId()),
                supplier.getName(),
                Changes.between(mapper.toRequest(supplier), null));
        fields.replace(FieldOwner.SUPPLIER, supplier.getId(), supplier.getFields(), Map.of());
        supplier.delete(calendar.now());
    }
}
