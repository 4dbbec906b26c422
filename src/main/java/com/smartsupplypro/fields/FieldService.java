package com.smartsupplypro.fields;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes({"field.created", "field.updated", "field.deleted"})
@RequiredArgsConstructor
class FieldService {
    private final FieldRepository fields;
    private final FieldValidator validator;
    private final FieldMapper mapper;

    private final Constraints constraints;
    private final ObjectProvider<FieldHolder> holders;
    private final Events events;
    private final BusinessCalendar calendar;

    @Transactional(readOnly = true)
    List<FieldResponse> list(@Nullable FieldOwner owner) {
        return fields.findAllByOrderById().stream()
                .filter(field -> owner == null || field.getOwner() == owner)
                .map(mapper::toResponse)
                .toList();
    }

    @Transactional(readOnly = true)
    FieldResponse get(String id) {
        return mapper.toResponse(validator.existing(id));
    }

    FieldResponse create(@Valid FieldRequest request) {
        validator.checkCreation(request);
        FieldResponse field =
                mapper.toResponse(fields.save(new OwnField(request, CurrentUser.email(), calendar.now())));
        events.changed("field.created", field.id(), field.label(), Changes.between(null, request));
        return field;
    }

    FieldResponse update(String id, @Valid FieldRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        OwnField field = validator.lockExisting(id);
        expected.check(field.getVersion(), request.version(), OwnField.class);
        FieldRequest stored = mapper.toRequest(field);
        FieldRequest wanted = named.without("id", "version").overlay(request, stored);
        if (!wanted.equals(stored)) {
            validator.checkUpdate(field, constraints.checked(wanted));
            FieldDefinition before = mapper.toDefinition(field);
            field.describe(wanted);
            validator.checkStoredValues(before, mapper.toDefinition(field));
            fields.flush();
            events.changed("field.updated", id, wanted.label(), Changes.between(stored, wanted));
        }
        return mapper.toResponse(field);
    }

    /** The audit log keeps each value that goes with it. */
    void delete(String id, boolean discardValues, ExpectedVersion expected) {
        OwnField field = validator.lockExisting(id);
        expected.check(field.getVersion());
        List<Long> records = validator.checkDeletion(field, discardValues);
        FieldRequest stored = mapper.toRequest(field);
        field.makeOptional();
        fields.flush();
        holders.stream()
                .filter(holder -> holder.owner() == field.getOwner())
                .forEach(holder -> holder.clear(field.getKey(), records));
        fields.delete(validator.existing(id));
        events.changed("field.deleted", id, stored.label(), Changes.between(stored, null));
    }
}
